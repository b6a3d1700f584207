package org.pitledger.service.accounting.pages;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import org.pitledger.service.accounting.shifts.DropBox;
import org.pitledger.service.accounting.shifts.Shifts;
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

/** The count room. Its templates are given no amount at all, so that every count is blind. */
@Controller
class CountPages {

    private static final int DAYS_LISTED = 92;

    private final Shifts shifts;
    private final Frames frames;

    CountPages(Shifts shifts, Frames frames) {
        this.shifts = shifts;
        this.frames = frames;
    }

    @GetMapping("/accounting/counts")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView waiting() {
        LocalDate today = frames.times().today();
        var boxes = shifts.awaitingCount(today.minusDays(DAYS_LISTED), today);
        return Pages.show("accounting/counts", Map.of("boxes", boxes, "days", DAYS_LISTED));
    }

    @GetMapping("/accounting/counts/{id}")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView blank(@PathVariable String id) {
        return page(id, Form.blank());
    }

    @PostMapping("/accounting/counts/{id}")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView count(@PathVariable String id, Form form, Caller counter) {
        form.require("drop");
        Long cents = form.cents("drop");
        DropBox box = form.resultOf(() -> shifts.count(id, requireNonNull(cents), form.text("once"), counter))
                .orElse(null);
        if (box == null) {
            return Pages.refuse(page(id, form));
        }
        String title = AccountingWording.shift(box.table(), box.shift());
        return box.stage() == DropBox.Stage.DISPUTED
                ? Pages.goTo(ReportLinks.count(id), "Your count is recorded.")
                : Pages.goTo("/accounting/counts", title + ": your count is recorded. " + box.stage().explanation);
    }

    private ModelAndView page(String id, Form form) {
        return Pages.show("accounting/count", Map.of("form", form, "box", shifts.dropBox(id)));
    }
}
