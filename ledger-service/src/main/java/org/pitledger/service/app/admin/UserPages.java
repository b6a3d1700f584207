package org.pitledger.service.app.admin;

import java.util.Map;
import java.util.Set;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.access.User;
import org.pitledger.service.access.Users;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Lists, adds and changes users. */
@Controller
class UserPages {

    private final Users users;

    UserPages(Users users) {
        this.users = users;
    }

    @GetMapping("/admin")
    @OpenTo(Role.ADMIN)
    ModelAndView all() {
        return list(Form.blank());
    }

    @PostMapping("/admin/users")
    @OpenTo(Role.ADMIN)
    ModelAndView add(@RequestParam Map<String, String> typed, Caller admin) {
        Form form = Form.of(typed).require("id", "password");
        Set<Role> roles = RoleChoices.ticked(form);
        users.objectionTo(roles, null, admin).ifPresent(why -> form.reject("roles", why));
        return form.attempt(() -> users.add(form.text("id"), form.text("name"), roles, password(typed), admin))
                ? Pages.goTo("/admin", form.text("id") + " can now sign in.")
                : Pages.refuse(list(form));
    }

    @GetMapping("/admin/users/{id}")
    @OpenTo(Role.ADMIN)
    ModelAndView one(@PathVariable String id) {
        return page(id, Form.blank());
    }

    @PostMapping("/admin/users/{id}/roles")
    @OpenTo(Role.ADMIN)
    ModelAndView setRoles(@PathVariable String id, Form form, Caller admin) {
        Set<Role> roles = RoleChoices.ticked(form);
        users.objectionTo(roles, id, admin).ifPresent(why -> form.reject("roles", why));
        return form.attempt(() -> users.setRoles(id, roles, admin))
                ? done(id, "The roles are saved.")
                : Pages.refuse(page(id, form));
    }

    @PostMapping("/admin/users/{id}/password")
    @OpenTo(Role.ADMIN)
    ModelAndView setPassword(@PathVariable String id, @RequestParam Map<String, String> typed, Caller admin) {
        Form form = Form.of(typed).require("password");
        return form.attempt(() -> users.setPassword(id, password(typed), admin))
                ? done(id, "The password is set, and their sessions have ended.")
                : Pages.refuse(page(id, form));
    }

    @PostMapping("/admin/users/{id}/disable")
    @OpenTo(Role.ADMIN)
    ModelAndView disable(@PathVariable String id, Caller admin) {
        users.disable(id, admin);
        return done(id, "The user is disabled, and their tokens are revoked.");
    }

    @PostMapping("/admin/users/{id}/enable")
    @OpenTo(Role.ADMIN)
    ModelAndView enable(@PathVariable String id, Caller admin) {
        users.enable(id, admin);
        return done(id, "The user can sign in again.");
    }

    /** The spaces around a password are part of it. */
    private static String password(Map<String, String> typed) {
        return typed.getOrDefault("password", "");
    }

    private ModelAndView list(Form form) {
        return Pages.show("app/admin/users", Map.of("form", form, "users", users.all()));
    }

    private ModelAndView page(String id, Form form) {
        User user = user(id);
        if (form.error("roles") == null) {
            user.roles().forEach(role -> form.suggest(RoleChoices.field(role), "on"));
        }
        return Pages.show("app/admin/user", Map.of("form", form, "user", user));
    }

    private ModelAndView done(String id, String notice) {
        return Pages.goTo("/admin/users/" + user(id).id(), notice);
    }

    private User user(String id) {
        return users.find(id).orElseThrow(() -> RequestRefused.notFound("There is no user " + Wording.quote(id) + "."));
    }
}
