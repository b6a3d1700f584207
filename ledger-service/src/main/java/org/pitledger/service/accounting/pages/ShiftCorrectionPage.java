package org.pitledger.service.accounting.pages;

import java.util.Map;
import java.util.function.Consumer;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.service.accounting.shifts.ShiftDraft;
import org.pitledger.service.accounting.shifts.Shifts;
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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Proposes to correct any part of a shift, to void it, or to restore it. */
@Controller
class ShiftCorrectionPage {

    private final Shifts shifts;
    private final NameFields names;
    private final Frames frames;

    ShiftCorrectionPage(Shifts shifts, NameFields names, Frames frames) {
        this.shifts = shifts;
        this.names = names;
        this.frames = frames;
    }

    @GetMapping("/accounting/shifts/{id}/correction")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView blank(@PathVariable String id) {
        ShiftCorrectionForm fields = fields(id);
        return page(fields, fields.asRecorded());
    }

    @PostMapping("/accounting/shifts/{id}/correction")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView correct(@PathVariable String id, Form form, Caller clerk) {
        ShiftCorrectionForm fields = fields(id);
        form.require("reason");
        if (!form.text("seen").equals(fields.version())) {
            Form afresh = fields.asRecorded().suggest("reason", form.text("reason"));
            afresh.reject("The shift changed while you were typing. Here it is as it stands; make your changes again.");
            return Pages.refuse(page(fields, afresh));
        }
        Consumer<ShiftDraft> changes = fields.read(form, names);
        if (form.resultOf(() -> shifts.amend(id, changes, form.text("reason"), form.text("accepted"), clerk))
                .flatMap(proposed -> proposed)
                .isPresent()) {
            return Pages.goTo(ReportLinks.shift(id));
        }
        if (form.isValid()) {
            form.reject("Nothing differs from the record. Change what is wrong.");
        }
        return Pages.refuse(page(fields, form));
    }

    @PostMapping("/accounting/shifts/{id}/void")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView voidShift(@PathVariable String id, @RequestParam(defaultValue = "") String why, Caller clerk) {
        return propose(id, why, () -> shifts.voidShift(id, why, clerk));
    }

    @PostMapping("/accounting/shifts/{id}/restore")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView restore(@PathVariable String id, @RequestParam(defaultValue = "") String why, Caller clerk) {
        return propose(id, why, () -> shifts.restore(id, why, clerk));
    }

    private ModelAndView propose(String id, String why, Runnable proposal) {
        ShiftCorrectionForm fields = fields(id);
        Form form = fields.asRecorded().suggest("why", why).require("why");
        return form.attempt(proposal) ? Pages.goTo(ReportLinks.shift(id)) : Pages.refuse(page(fields, form));
    }

    /** Only a final drop is shown and corrected here. Any other is put right by counting again. */
    private ShiftCorrectionForm fields(String id) {
        History history = shifts.history(id);
        ShiftAccount shift = shifts.account(id);
        return new ShiftCorrectionForm(history, shift.hasFinalDrop() ? shift : shift.uncounted(), frames.times());
    }

    private ModelAndView page(ShiftCorrectionForm fields, Form form) {
        return Pages.show("accounting/correction", Map.of("form", form, "fields", fields, "names", names.offered()));
    }
}
