package org.pitledger.service.access.pages;

import java.util.Map;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Lets someone change their own password. */
@Controller
class PasswordPage {

    private final Users users;

    PasswordPage(Users users) {
        this.users = users;
    }

    @GetMapping("/password")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN, Role.TABLE})
    ModelAndView password(Caller caller) {
        return Pages.show("access/password", page(Form.blank(), caller));
    }

    @PostMapping("/password")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN, Role.TABLE})
    ModelAndView change(
            @RequestParam(defaultValue = "") String current,
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "") String again,
            Caller caller) {
        Form form = Form.blank();
        if (!password.equals(again)) {
            form.reject("again", "This is not the same as the new password.");
            return Pages.refuse("access/password", page(form, caller));
        }
        try {
            users.changePassword(caller, current, password);
            return Pages.goTo("/sign-in?new-password");
        } catch (RequestRefused refused) {
            form.reject(refused.field(), refused.getMessage());
            return Pages.refuse("access/password", page(form, caller));
        }
    }

    private Map<String, Object> page(Form form, Caller caller) {
        boolean keptHere = users.find(caller.id())
                .filter(user -> user.signIn() == User.SignIn.PASSWORD)
                .isPresent();
        return Map.of("form", form, "keptHere", keptHere);
    }
}
