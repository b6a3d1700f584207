package org.pitledger.service.access.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.pitledger.service.access.SignInFailure;
import org.pitledger.service.access.SignIns;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The sign-in page. The security filters handle the form itself. */
@Controller
class SignInPage {

    /** Each role's home page. Someone with several roles lands on the first. */
    private static final List<Map.Entry<Role, String>> HOME_PAGES = List.of(
            Map.entry(Role.SURVEILLANCE, "/floor"),
            Map.entry(Role.ACCOUNTING, "/accounting"),
            Map.entry(Role.AUDITOR, "/audit"),
            Map.entry(Role.ADMIN, "/admin"));

    private final SignIns signIns;
    private final Frames frames;

    SignInPage(SignIns signIns, Frames frames) {
        this.signIns = signIns;
        this.frames = frames;
    }

    @GetMapping("/sign-in")
    ModelAndView signIn(@RequestParam Map<String, String> query, HttpServletRequest request) {
        Form form = Form.blank();
        if (query.containsKey("error")) {
            form.suggest("username", signIns.typedName(request));
            form.reject(SignInFailure.of(query.get("error")).sentence());
        }
        return Pages.show(
                "access/sign-in",
                Map.of(
                        "form",
                        form,
                        "signedOut",
                        query.containsKey("signed-out"),
                        "newPassword",
                        query.containsKey("new-password"),
                        "provider",
                        signIns.providerPath()));
    }

    @GetMapping("/")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN})
    ModelAndView land(Caller caller) {
        return HOME_PAGES.stream()
                .filter(desk -> caller.has(desk.getKey()) && frames.mayOpen(caller, desk.getValue()))
                .map(desk -> Pages.goTo(desk.getValue()))
                .findFirst()
                .orElseGet(() -> Pages.goTo("/games"));
    }
}
