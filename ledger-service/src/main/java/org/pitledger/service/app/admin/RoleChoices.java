package org.pitledger.service.app.admin;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.requests.Role;

/** The roles as the forms offer them. */
public final class RoleChoices {

    /** The roles for people. A table sends events with a token, and has no use for the console. */
    public static final List<Role> OF_PEOPLE = List.of(Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN);

    private RoleChoices() {}

    public static String field(Role role) {
        return "role-" + role.id();
    }

    public static String meaning(Role role) {
        return switch (role) {
            case TABLE -> "Sends rounds and shifts";
            case SURVEILLANCE -> "Finds hands, and works exceptions and disputes";
            case ACCOUNTING -> "Enters shifts, counts, and signs off days";
            case AUDITOR -> "Reads everything, and changes nothing";
            case ADMIN -> "Manages users, tokens and tables";
        };
    }

    static Set<Role> ticked(Form form) {
        return Arrays.stream(Role.values())
                .filter(role -> form.has(field(role)))
                .collect(Collectors.toSet());
    }
}
