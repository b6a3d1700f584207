package org.pitledger.service.access;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.AccessFact;
import org.pitledger.schemas.events.AccessFact.TokenIssued;
import org.pitledger.schemas.events.AccessFact.TokenRevoked;
import org.pitledger.schemas.events.AccessFact.UserAdded;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.access.Credential.OfToken;
import org.pitledger.service.access.Credential.OfUser;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * The aggregate of users and tokens. Their state holds secrets, which never enter the log, so it is not folded from
 * events: each command carries the credentials as {@code known} under the log's lock, and each handler returns the new
 * states for {@link Credentials} to store in the same transaction.
 */
final class AccessAggregate {

    @AggregateIdentifier
    String stream = AccessFact.STREAM;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    List<Credential> handle(AddUser command) {
        User user = command.user();
        if (command.known().users().containsKey(user.id())) {
            throw RequestRefused.conflict("conflict", "There is already a user " + user.id() + "; choose another id.")
                    .atField("id");
        }
        AggregateLifecycle.apply(
                new UserAdded(user.id(), user.roleIds(), user.signIn().id()));
        return List.of(OfUser.withNoSessions(user, command.passwordHash()));
    }

    /** Also revokes the tokens that the user may no longer hold. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    List<Credential> handle(ChangeUser command) {
        OfUser after = command.change().state();
        OfUser before = command.known().user(after.user().id());
        if (after.user().equals(before.user()) && Objects.equals(after.passwordHash(), before.passwordHash())) {
            return List.of();
        }
        AggregateLifecycle.apply(command.change().fact());
        List<Credential> states = new ArrayList<>(List.of(after));
        for (OfToken stored : command.known().tokens().values()) {
            if (stored.token().person().equals(after.user().id())
                    && !stored.token().isAllowedBy(after.user())) {
                states.addAll(revoke(stored, command.now()));
            }
        }
        return states;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    List<Credential> handle(IssueToken command) {
        Token token = command.token().token();
        if (command.nameMustBeFree()
                && command.known().tokens().values().stream()
                        .map(OfToken::token)
                        .anyMatch(other ->
                                other.worksAt(token.issuedAt()) && other.name().equals(token.name()))) {
            throw RequestRefused.invalidField(
                    "name", "A token of this name is in use. Revoke it, or choose another name.");
        }
        requireAllowed(token, command.known().users().get(token.person()));
        AggregateLifecycle.apply(
                new TokenIssued(token.id(), token.role().id(), token.person(), token.tables(), token.expiresAt()));
        return List.of(command.token());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    List<Credential> handle(RevokeToken command) {
        return revoke(command.token(), command.now());
    }

    private static List<Credential> revoke(OfToken stored, Instant now) {
        if (stored.token().revokedAt() != null) {
            return List.of();
        }
        AggregateLifecycle.apply(new TokenRevoked(stored.token().id()));
        return List.of(new OfToken(stored.token().revoked(now), stored.secretHash()));
    }

    private static void requireAllowed(Token token, @Nullable OfUser person) {
        if (token.user() == null) {
            // The issuer may have been disabled since this request began.
            if (person != null && !token.isAllowedBy(person.user())) {
                throw RequestRefused.forbidden("Only an admin may issue a token.");
            }
        } else if (person == null || !token.isAllowedBy(person.user())) {
            throw RequestRefused.invalidField(
                    "user",
                    "%s is not an enabled user with the role %s."
                            .formatted(
                                    Wording.quote(token.person()), token.role().id()));
        }
    }

    interface Command {

        @TargetAggregateIdentifier
        default String stream() {
            return AccessFact.STREAM;
        }
    }

    record AddUser(
            CredentialSnapshot known, User user, @Nullable String passwordHash) implements Command {}

    record ChangeUser(CredentialSnapshot known, UserChange change, Instant now) implements Command {}

    record IssueToken(CredentialSnapshot known, OfToken token, boolean nameMustBeFree) implements Command {}

    record RevokeToken(OfToken token, Instant now) implements Command {}

    /** A user's new state, and the event that records it. */
    record UserChange(OfUser state, AccessFact fact) {}
}
