package org.pitledger.service.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

/** Adds, lists and changes users, and tells callers who they are. */
@RestController
class UsersController {
    private final Users users;

    UsersController(Users users) {
        this.users = users;
    }

    @GetMapping("/api/v1/me")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN})
    Me me(Caller caller) {
        return new Me(caller.id(), caller.name(), caller.person(), new TreeSet<>(caller.roles()));
    }

    @GetMapping("/api/v1/users")
    @OpenTo({Role.ADMIN, Role.AUDITOR})
    Listing list() {
        return new Listing(users.all());
    }

    @PostMapping(path = "/api/v1/users", consumes = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ADMIN)
    User add(HttpServletRequest request, Caller admin) throws IOException {
        Body user = Body.of(request, "id", "name", "roles", "password");
        return users.add(
                user.requiredText("id"),
                requireNonNullElse(user.text("name"), ""),
                RoleIds.many(user),
                user.requiredText("password"),
                admin);
    }

    @PutMapping(path = "/api/v1/users/{id}/roles", consumes = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ADMIN)
    User setRoles(@PathVariable String id, HttpServletRequest request, Caller admin) throws IOException {
        return users.setRoles(id, RoleIds.many(Body.of(request, "roles")), admin);
    }

    @PutMapping(path = "/api/v1/users/{id}/password", consumes = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ADMIN)
    User setPassword(@PathVariable String id, HttpServletRequest request, Caller admin) throws IOException {
        return users.setPassword(id, Body.of(request, "password").requiredText("password"), admin);
    }

    @PostMapping("/api/v1/users/{id}/disable")
    @OpenTo(Role.ADMIN)
    User disable(@PathVariable String id, Caller admin) {
        return users.disable(id, admin);
    }

    @PostMapping("/api/v1/users/{id}/enable")
    @OpenTo(Role.ADMIN)
    User enable(@PathVariable String id, Caller admin) {
        return users.enable(id, admin);
    }

    record Me(String id, String name, String person, Set<Role> roles) {}

    record Listing(List<User> rows) {}
}
