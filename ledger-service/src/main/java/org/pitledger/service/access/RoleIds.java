package org.pitledger.service.access;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.Parameters;
import org.pitledger.service.platform.web.Problem;
import org.pitledger.service.platform.web.Role;

/** Reads the roles that a request names. */
final class RoleIds {
    private RoleIds() {}

    static Role one(String field, String given) {
        List<String> known = Arrays.stream(Role.values()).map(Role::id).toList();
        return Role.find(given)
                .orElseThrow(() -> Problem.invalidField(
                        field,
                        "%s is not a role; use one of %s.".formatted(Wording.quote(given), String.join(", ", known))));
    }

    static Set<Role> many(Body body) {
        return Parameters.required("roles", body.texts("roles")).stream()
                .map(id -> one("roles", id))
                .collect(Collectors.toSet());
    }
}
