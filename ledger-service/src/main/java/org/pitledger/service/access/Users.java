package org.pitledger.service.access;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.AccessFact.PasswordSet;
import org.pitledger.schemas.events.AccessFact.RolesSet;
import org.pitledger.schemas.events.AccessFact.UserDisabled;
import org.pitledger.schemas.events.AccessFact.UserEnabled;
import org.pitledger.service.access.AccessAggregate.AddUser;
import org.pitledger.service.access.AccessAggregate.ChangeUser;
import org.pitledger.service.access.AccessAggregate.UserChange;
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
        credentials.change(admin.id(), known -> new AddUser(known, user, hash));
        return user;
    }

    /** Applies to their sessions at once, and revokes the tokens that the new roles do not allow. */
    public User setRoles(String id, Set<Role> roles, Caller admin) {
        return change(id, admin, stored -> withRoles(stored, roles));
    }

    /**
     * Why these roles are probably a mistake. The console refuses them; the API has always allowed them.
     *
     * @param id null for a new user
     */
    public Optional<String> objectionTo(Set<Role> roles, @Nullable String id, Caller admin) {
        if (roles.isEmpty()) {
            return Optional.of(id == null ? "Tick at least one role." : "Tick at least one role, or disable the user.");
        }
        return id != null && CredentialNames.folded(id).equals(admin.id()) && !roles.contains(Role.ADMIN)
                ? Optional.of("Ask another admin to take this role from you.")
                : Optional.empty();
    }

    /** Ends their sessions, and revokes for good every token that counts as them. */
    public User disable(String id, Caller admin) {
        return change(
                id,
                admin,
                stored -> new UserChange(
                        OfUser.withNoSessions(stored.user().withEnabled(false), stored.passwordHash()),
                        new UserDisabled(stored.user().id())));
    }

    public User enable(String id, Caller admin) {
        return change(
                id,
                admin,
                stored -> new UserChange(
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
            return new UserChange(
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
        credentials.change(AcceptedEvent.BY_THE_SERVICE, known -> {
            OfUser stored = known.users().get(user.id());
            if (stored == null) {
                return rolesAreClaimed && user.roles().isEmpty() ? null : new AddUser(known, user, null);
            }
            return rolesAreClaimed ? new ChangeUser(known, withRoles(stored, user.roles()), clock.instant()) : null;
        });
    }

    private User change(String id, Caller by, Function<OfUser, UserChange> edit) {
        credentials.change(by.id(), known -> new ChangeUser(known, edit.apply(known.user(id)), clock.instant()));
        return credentials.current().user(id).user();
    }

    private static UserChange withRoles(OfUser stored, Set<Role> roles) {
        User user = stored.user().with(roles);
        return new UserChange(stored.with(user), new RolesSet(user.id(), user.roleIds()));
    }

    private static RequestRefused noPasswordHere() {
        return RequestRefused.invalidField(
                "password",
                "This account has no password here: it signs in with a token or through the identity provider.");
    }
}
