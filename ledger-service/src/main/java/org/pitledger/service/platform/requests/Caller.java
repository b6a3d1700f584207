package org.pitledger.service.platform.requests;

import java.util.Set;

/**
 * Whoever made a request. A controller gets it by declaring it.
 *
 * @param id stable, and recorded in each entry that they send: a user's name for signing in, or a token's id
 * @param name what a page calls them; it may be a real name, so it never enters the log
 * @param person the id of the human who answers for it. A token counts as the user it was issued to, or else as the
 *     person who issued it. Two callers are two people only where this differs.
 * @param tables the only tables for which it may send events; empty for any
 * @param system whether it is a program that speaks for no one user: a token issued to nobody, or the owner's token
 */
public record Caller(String id, String name, String person, Set<Role> roles, Set<String> tables, boolean system) {
    public Caller {
        roles = Set.copyOf(roles);
        tables = Set.copyOf(tables);
    }

    /** A user, signed in or with a token that was issued to them. */
    public Caller(String id, String name, String person, Set<Role> roles, Set<String> tables) {
        this(id, name, person, roles, tables, false);
    }

    /** A person, or a part of the service, that acts in its own name and for any table. */
    public static Caller of(String id, Role... roles) {
        return new Caller(id, id, id, Set.of(roles), Set.of());
    }

    public Caller asSystem() {
        return new Caller(id, name, person, roles, tables, true);
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    public boolean maySendFor(String table) {
        return tables.isEmpty() || tables.contains(table);
    }
}
