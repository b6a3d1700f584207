package org.pitledger.schemas.events;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grant or a revocation of access. It holds ids and roles, and never a secret or a person's name. */
public sealed interface AccessFact extends LedgerFact {
    String STREAM = "_access";

    /** {@code signIn} is {@code password} or {@code oidc}. */
    record UserAdded(String user, List<String> roles, String signIn) implements AccessFact {
        public UserAdded {
            roles = List.copyOf(roles);
        }
    }

    /** All the roles that the user has from now on. */
    record RolesSet(String user, List<String> roles) implements AccessFact {
        public RolesSet {
            roles = List.copyOf(roles);
        }
    }

    record PasswordSet(String user) implements AccessFact {}

    record UserDisabled(String user) implements AccessFact {}

    record UserEnabled(String user) implements AccessFact {}

    /** The token's entries have {@code tokenId} as their sender, and count as the work of {@code person}. */
    record TokenIssued(
            String tokenId,
            String role,
            String person,
            List<String> tables,
            @Nullable Instant expiresAt) implements AccessFact {
        public TokenIssued {
            tables = List.copyOf(tables);
        }
    }

    record TokenRevoked(String tokenId) implements AccessFact {}
}
