package org.pitledger.service.accounting.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The count room. Its templates are given no amount at all, so that every count is blind. */
@Controller
class CountPages {

    private static final int DAYS_LISTED = 92;

    private final Accounts accounts;
    private final ShiftEntries entries;
    private final Frames frames;

    CountPages(Accounts accounts, ShiftEntries entries, Frames frames) {
        this.accounts = accounts;
        this.entries = entries;
        this.frames = frames;
    }

    @GetMapping("/accounting/counts")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView waiting() {
        LocalDate today = frames.times().today();
        List<DropBox> boxes =
                accounts.readTotals(totals -> totals.shifts(today.minusDays(DAYS_LISTED), today)).value().stream()
                        .filter(shift -> !shift.hasFinalDrop())
                        .sorted(Comparator.comparing(ShiftAccount::day)
                                .thenComparing(ShiftAccount::table)
                                .thenComparing(ShiftAccount.BY_OPENING))
                        .map(DropBox::of)
                        .toList();
        return Pages.show("accounting/counts", Map.of("boxes", boxes, "days", DAYS_LISTED));
    }

    @GetMapping("/accounting/counts/{id}")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView blank(@PathVariable String id) {
        return page(id, Form.blank());
    }

    @PostMapping("/accounting/counts/{id}")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView count(
            @PathVariable String id,
            @RequestParam Map<String, String> typed,
            @AuthenticationPrincipal Caller counter,
            HttpServletRequest request) {
        Form form = Form.of(typed).require("drop");
        Long cents = form.cents("drop");
        if (cents != null) {
            var count = new DropCounted(counter.person(), cents);
            DropBox box = box(id);
            if (!box.takesCounts() && !entries.holds(id, count, form)) {
                form.reject("Your count was not saved. " + box.standing().detail());
            }
            if (form.attempt(() -> entries.add(id, count, frames.times().now(), form, counter))) {
                DropBox counted = box(id);
                return counted.stage() == DropBox.Stage.DISPUTED
                        ? Pages.goTo(ReportLinks.count(id), "Your count is recorded.", request)
                        : Pages.goTo(
                                "/accounting/counts",
                                counted.title() + ": your count is recorded. "
                                        + counted.standing().detail(),
                                request);
            }
        }
        return Pages.refuse(page(id, form));
    }

    private DropBox box(String id) {
        return DropBox.of(entries.account(id));
    }

    private ModelAndView page(String id, Form form) {
        return Pages.show("accounting/count", Map.of("form", form, "box", box(id)));
    }
}
