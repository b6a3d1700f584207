package org.pitledger.service.access;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.web.Bodies;
import org.pitledger.service.web.Problem;
import org.pitledger.service.web.Role;

/** Reads the roles that a request names. */
final class RoleIds {
    private RoleIds() {}

    static Role one(String field, @Nullable String id) {
        String given = Bodies.required(field, id);
        List<String> known = Arrays.stream(Role.values()).map(Role::id).toList();
        return Role.find(given)
                .orElseThrow(() -> Problem.invalidField(
                        field,
                        "%s is not a role; use one of %s.".formatted(Wording.quote(given), String.join(", ", known))));
    }

    static Set<Role> many(@Nullable List<@Nullable String> ids) {
        return Bodies.required("roles", ids).stream()
                .map(id -> one("roles", id))
                .collect(Collectors.toSet());
    }
}
