package org.pitledger.service.access;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;

/**
 * What is known of an API token. Its secret is shown once, and kept nowhere.
 *
 * @param tables the only tables for which it may send; empty for any
 * @param user the user it was issued to, if any
 * @param person that user, or else the person who issued it
 */
public record Token(
        String id,
        String name,
        Role role,
        List<String> tables,
        @Nullable String user,
        String person,
        Instant issuedAt,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt) {
    public Token {
        tables = List.copyOf(tables);
    }

    public boolean worksAt(Instant moment) {
        return revokedAt == null && (expiresAt == null || moment.isBefore(expiresAt));
    }

    /** Whether its person's roles would still allow them to be given it, or to issue it. */
    boolean isAllowedBy(User holder) {
        return holder.enabled() && holder.roles().contains(user == null ? Role.ADMIN : role);
    }

    Token revoked(Instant moment) {
        return new Token(id, name, role, tables, user, person, issuedAt, expiresAt, moment);
    }

    Caller caller() {
        return new Caller(id, name, person, Set.of(role), Set.copyOf(tables), user == null);
    }
}
