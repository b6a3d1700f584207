package org.pitledger.service.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;

/**
 * Someone who may sign in. Users are disabled and never deleted, so an id in the log means one person for ever.
 *
 * @param id what they sign in with; for a user of the identity provider, made from its subject
 * @param name what pages call them; it never enters the log
 */
public record User(String id, String name, Set<Role> roles, SignIn signIn, boolean enabled) {
    public User {
        roles = Collections.unmodifiableSet(new TreeSet<>(roles));
    }

    public List<String> roleIds() {
        return roles.stream().map(Role::id).toList();
    }

    User with(Set<Role> newRoles) {
        return new User(id, name, newRoles, signIn, enabled);
    }

    User withEnabled(boolean nowEnabled) {
        return new User(id, name, roles, signIn, nowEnabled);
    }

    Caller caller() {
        return new Caller(id, name, id, roles, Set.of());
    }

    /** How a user proves who they are. */
    public enum SignIn {
        PASSWORD,
        OIDC;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
