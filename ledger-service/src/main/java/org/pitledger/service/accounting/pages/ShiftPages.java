package org.pitledger.service.accounting.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.pitledger.books.History;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.Report;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.platform.pages.Figures;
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

/** One shift: its figures, its record, and the forms for its fills, credits and closer. */
@Controller
class ShiftPages {

    private static final int MAX_SLIP = 999_999_999;

    private final BooksForCaller booksForCaller;
    private final Shifts shifts;
    private final Accounts accounts;
    private final Frames frames;

    ShiftPages(BooksForCaller booksForCaller, Shifts shifts, Accounts accounts, Frames frames) {
        this.booksForCaller = booksForCaller;
        this.shifts = shifts;
        this.accounts = accounts;
        this.frames = frames;
    }

    @GetMapping("/accounting/shifts/{id}")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView shift(@PathVariable String id, @RequestParam(defaultValue = "") String page, Caller reader) {
        return page(id, Form.blank().suggest("page", page), reader);
    }

    @PostMapping("/accounting/shifts/{id}/slips")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView slip(
            @PathVariable String id,
            @RequestParam Map<String, String> typed,
            @AuthenticationPrincipal Caller clerk,
            HttpServletRequest request) {
        Form form = Form.of(typed).require("kind", "amount");
        String kind = form.oneOf("kind", List.of("fill", "credit"));
        Integer number = form.number("slip", 0, MAX_SLIP);
        Long cents = form.cents("amount");
        Instant at = TypedTime.read(form, "time", shifts.account(id).openedAt(), frames.times());
        if (kind != null && cents != null && at != null) {
            Long slip = number == null ? null : Long.valueOf(number);
            ShiftFact fact = kind.equals("fill") ? new FillIssued(slip, cents) : new CreditIssued(slip, cents);
            if (form.attempt(() -> shifts.record(id, fact, at, form.text("once"), clerk))) {
                String notice = "The %s of %s is recorded.".formatted(kind, Figures.dollars(cents));
                return Pages.goTo(ReportLinks.shift(id), notice, request);
            }
        }
        return Pages.refuse(page(id, form, clerk));
    }

    @PostMapping("/accounting/shifts/{id}/closer")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView close(
            @PathVariable String id,
            @RequestParam Map<String, String> typed,
            @AuthenticationPrincipal Caller clerk,
            HttpServletRequest request) {
        Form form = Form.of(typed).require("closer");
        Long cents = form.cents("closer");
        Instant at = TypedTime.read(form, "closed", shifts.account(id).openedAt(), frames.times());
        return cents != null
                        && at != null
                        && form.attempt(() -> shifts.record(id, new ShiftClosed(cents), at, form.text("once"), clerk))
                ? Pages.goTo(ReportLinks.shift(id), "The shift is closed with " + Figures.dollars(cents) + ".", request)
                : Pages.refuse(page(id, form, clerk));
    }

    private ModelAndView page(String id, Form form, Caller reader) {
        // Read before the figures, so that they know of every count in it, and whether it is blind.
        History history = shifts.history(id);
        accounts.awaitCurrent();
        DropAndHold account = accounts.shift(id).orElseThrow();
        var scope = new Scope(account.day(), account.day(), account.table(), null, null);
        return booksForCaller.show("shift", reader, books -> {
            ShiftGroup group = books.shifts(scope).only(shift -> shift.stream().equals(id));
            return Map.of(
                    "form",
                    form,
                    "group",
                    group,
                    "record",
                    ShiftRecord.of(history, form, group.hasBlindCount()),
                    "corrections",
                    books.rows(Report.CORRECTIONS, scope).stream()
                            .filter(line -> id.equals(line.stream()) || id.equals(line.paidInShift()))
                            .toList());
        });
    }
}
