package org.pitledger.service.accounting.pages;

import java.util.List;
import java.util.Map;
import org.pitledger.service.accounting.sheets.SheetCorrections;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Shows a corrected sheet's amendments, and takes one decision for them all. */
@Controller
class SheetCorrectionPages {

    private static final String PATH = "/accounting/sheets/corrections/";

    private final SheetCorrections corrections;

    SheetCorrectionPages(SheetCorrections corrections) {
        this.corrections = corrections;
    }

    static String path(int number) {
        return PATH + number;
    }

    @GetMapping(PATH + "{number}")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView show(@PathVariable int number) {
        return page(number, Form.blank());
    }

    @PostMapping(PATH + "{number}")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView decide(@PathVariable int number, Form form, Caller caller) {
        form.require("decision");
        String decision = String.valueOf(form.oneOf("decision", List.of("approve", "reject", "withdraw")));
        boolean done = form.attempt(() -> {
            switch (decision) {
                case "approve" -> corrections.approve(number, caller);
                case "reject" -> corrections.reject(number, form.text("reason"), caller);
                default -> corrections.withdraw(number, caller);
            }
        });
        String notice = decision.equals("approve")
                ? "Approved. The reports show the new figures."
                : "The stored figures stand.";
        return done ? Pages.goTo(path(number), notice) : Pages.refuse(page(number, form));
    }

    private ModelAndView page(int number, Form form) {
        return Pages.show("accounting/sheetCorrection", Map.of("correction", corrections.get(number), "form", form));
    }
}
