package org.pitledger.service.access;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.AccessFact.PasswordSet;
import org.pitledger.schemas.events.AccessFact.RolesSet;
import org.pitledger.schemas.events.AccessFact.UserAdded;
import org.pitledger.schemas.events.AccessFact.UserDisabled;
import org.pitledger.schemas.events.AccessFact.UserEnabled;
import org.pitledger.service.access.Credential.OfUser;
import org.pitledger.service.log.AcceptedEvent;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.springframework.stereotype.Component;

/** Adds and changes users, and logs each real change. Bad input is a {@link RequestRefused} that names its field. */
@Component
public class Users {
    private final Credentials credentials;
    private final Passwords passwords;
    private final SignInThrottle throttle;
    private final Clock clock;

    Users(Credentials credentials, Passwords passwords, SignInThrottle throttle, Clock clock) {
        this.credentials = credentials;
        this.passwords = passwords;
        this.throttle = throttle;
        this.clock = clock;
    }

    /** By id. The owner is no user. */
    public List<User> all() {
        return credentials.current().users().values().stream()
                .map(OfUser::user)
                .sorted(Comparator.comparing(User::id))
                .toList();
    }

    public Optional<User> find(String id) {
        return Optional.ofNullable(credentials.current().users().get(CredentialNames.folded(id)))
                .map(OfUser::user);
    }

    /** A blank name is taken to be the id. */
    public User add(String id, String name, Set<Role> roles, String password, Caller admin) {
        var user = new User(
                CredentialNames.userId(id),
                CredentialNames.label(name.isBlank() ? id : name),
                roles,
                User.SignIn.PASSWORD,
                true);
        String hash = passwords.hashNew(id, password);
        credentials.change(admin.id(), snapshot -> {
            if (snapshot.users().containsKey(user.id())) {
                throw RequestRefused.conflict(
                                "conflict", "There is already a user " + user.id() + "; choose another id.")
                        .atField("id");
            }
            return List.of(adding(user, hash));
        });
        return user;
    }

    /** Applies to their sessions at once, and revokes the tokens that the new roles do not allow. */
    public User setRoles(String id, Set<Role> roles, Caller admin) {
        return change(id, admin, stored -> withRoles(stored, roles));
    }

    /** Ends their sessions, and revokes for good every token that counts as them. */
    public User disable(String id, Caller admin) {
        return change(
                id,
                admin,
                stored -> new CredentialChange(
                        OfUser.withNoSessions(stored.user().withEnabled(false), stored.passwordHash()),
                        new UserDisabled(stored.user().id())));
    }

    public User enable(String id, Caller admin) {
        return change(
                id,
                admin,
                stored -> new CredentialChange(
                        stored.with(stored.user().withEnabled(true)),
                        new UserEnabled(stored.user().id())));
    }

    /** Ends their sessions. */
    public User setPassword(String id, String password, Caller admin) {
        String hash = passwords.hashNew(id, password);
        return change(id, admin, stored -> {
            if (stored.user().signIn() != User.SignIn.PASSWORD) {
                throw noPasswordHere();
            }
            return new CredentialChange(
                    OfUser.withNoSessions(stored.user(), hash),
                    new PasswordSet(stored.user().id()));
        });
    }

    /** Changes the caller's own password. It ends their sessions, this one too. */
    public void changePassword(Caller caller, String current, String password) {
        OfUser stored = credentials.current().users().get(caller.id());
        if (stored == null || stored.passwordHash() == null) {
            throw noPasswordHere();
        }
        SignInThrottle.Outcome outcome =
                throttle.attempt("signed in as " + caller.id(), current, stored.passwordHash());
        if (outcome != SignInThrottle.Outcome.RIGHT) {
            throw RequestRefused.invalidField(
                    "current",
                    outcome == SignInThrottle.Outcome.WRONG
                            ? "That is not your password."
                            : SignInFailure.TOO_SOON.sentence());
        }
        setPassword(caller.id(), password, caller);
    }

    /** Takes in a user of the identity provider. With {@code rolesAreClaimed}, these roles replace the stored ones. */
    void admit(User user, boolean rolesAreClaimed) {
        credentials.change(AcceptedEvent.BY_THE_SERVICE, snapshot -> {
            OfUser stored = snapshot.users().get(user.id());
            if (stored == null) {
                return rolesAreClaimed && user.roles().isEmpty() ? List.of() : List.of(adding(user, null));
            }
            return rolesAreClaimed ? withWhatFollows(stored, withRoles(stored, user.roles()), snapshot) : List.of();
        });
    }

    private User change(String id, Caller by, Function<OfUser, CredentialChange> edit) {
        credentials.change(
                by.id(), snapshot -> withWhatFollows(snapshot.user(id), edit.apply(snapshot.user(id)), snapshot));
        return credentials.current().user(id).user();
    }

    private List<CredentialChange> withWhatFollows(
            OfUser before, CredentialChange change, CredentialSnapshot snapshot) {
        OfUser after = (OfUser) change.state();
        if (after.user().equals(before.user()) && Objects.equals(after.passwordHash(), before.passwordHash())) {
            return List.of();
        }
        Instant now = clock.instant();
        Stream<CredentialChange> revocations = snapshot.tokens().values().stream()
                .filter(stored -> stored.token().person().equals(after.user().id()))
                .filter(stored ->
                        stored.token().revokedAt() == null && !stored.token().isAllowedBy(after.user()))
                .map(stored -> CredentialChange.revoking(stored, now));
        return Stream.concat(Stream.of(change), revocations).toList();
    }

    private static CredentialChange adding(User user, @Nullable String passwordHash) {
        return new CredentialChange(
                OfUser.withNoSessions(user, passwordHash),
                new UserAdded(user.id(), user.roleIds(), user.signIn().id()));
    }

    private static CredentialChange withRoles(OfUser stored, Set<Role> roles) {
        User user = stored.user().with(roles);
        return new CredentialChange(stored.with(user), new RolesSet(user.id(), user.roleIds()));
    }

    private static RequestRefused noPasswordHere() {
        return RequestRefused.invalidField(
                "password",
                "This account has no password here: it signs in with a token or through the identity provider.");
    }
}
