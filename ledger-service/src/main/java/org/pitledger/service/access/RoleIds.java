package org.pitledger.service.access;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;

/** Reads the roles that a request names. */
final class RoleIds {
    private RoleIds() {}

    static Role one(String field, String given) {
        List<String> known = Arrays.stream(Role.values()).map(Role::id).toList();
        return Role.find(given)
                .orElseThrow(() -> RequestRefused.invalidField(
                        field,
                        "%s is not a role; use one of %s.".formatted(Wording.quote(given), String.join(", ", known))));
    }

    static Set<Role> many(Body body) {
        return InputChecks.required("roles", body.texts("roles")).stream()
                .map(id -> one("roles", id))
                .collect(Collectors.toSet());
    }
}
