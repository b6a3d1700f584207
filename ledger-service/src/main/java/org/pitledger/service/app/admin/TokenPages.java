package org.pitledger.service.app.admin;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pitledger.service.access.Tokens;
import org.pitledger.service.access.User;
import org.pitledger.service.access.Users;
import org.pitledger.service.names.NameFields;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Lists, issues and revokes tokens. */
@Controller
class TokenPages {

    /** A space ends a table only after its number: "T07 T08" is two tables, and "BJ 1" is one. */
    private static final Pattern TABLE_BREAK = Pattern.compile("[,;]|(?<=\\d)\\s");

    private final Tokens tokens;
    private final Users users;
    private final Frames frames;
    private final NameFields names;

    TokenPages(Tokens tokens, Users users, Frames frames, NameFields names) {
        this.tokens = tokens;
        this.users = users;
        this.frames = frames;
        this.names = names;
    }

    @GetMapping("/admin/tokens")
    @OpenTo(Role.ADMIN)
    ModelAndView all() {
        return page(Form.blank());
    }

    /** The secret goes into this answer alone: a redirect would have to keep it in the session. */
    @PostMapping("/admin/tokens")
    @OpenTo(Role.ADMIN)
    ModelAndView issue(Form form, Caller admin) {
        form.require("name", "role");
        Role role = form.read("role", Role::find, "a role");
        LocalDate lastDay = form.day("expiresAt");
        List<String> typedTables = TABLE_BREAK
                .splitAsStream(form.text("tables"))
                .filter(table -> !table.isBlank())
                .toList();
        // Other roles take no tables, and a longer list is refused: neither is worth a question.
        List<String> tables = role == Role.TABLE && typedTables.size() <= Tokens.MAX_TABLES
                ? names.exactTables(form, "tables", typedTables)
                : typedTables;
        if (role == null || !form.isValid()) {
            return Pages.refuse(page(form));
        }
        var wanted = new Tokens.Request(
                form.text("name"),
                role,
                tables,
                form.text("user"),
                lastDay == null ? null : frames.times().days().startOf(lastDay.plusDays(1)));
        return form.resultOf(() -> tokens.issueWithFreeName(wanted, admin))
                .map(issued -> page(Form.blank()).addObject("issued", issued))
                .orElseGet(() -> Pages.refuse(page(form)));
    }

    @PostMapping("/admin/tokens/{id}/revoke")
    @OpenTo(Role.ADMIN)
    ModelAndView revoke(@PathVariable String id, Caller admin) {
        return Pages.goTo("/admin/tokens", "“" + tokens.revoke(id, admin).name() + "” is revoked.");
    }

    private ModelAndView page(Form form) {
        List<User> enabled = users.all().stream().filter(User::enabled).toList();
        return Pages.show("app/admin/tokens", Map.of("form", form, "tokens", tokens.all(), "users", enabled));
    }
}
