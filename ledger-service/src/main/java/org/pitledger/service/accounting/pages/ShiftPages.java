package org.pitledger.service.accounting.pages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitledger.books.Correction;
import org.pitledger.books.History;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.Report;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.service.accounting.shifts.FormEntry;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.corrections.ShownCorrection;
import org.pitledger.service.platform.pages.Figures;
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

/** One shift: its figures, its record, and the forms for its fills, credits and closer. */
@Controller
class ShiftPages {

    private final BooksForCaller booksForCaller;
    private final Shifts shifts;
    private final Frames frames;

    ShiftPages(BooksForCaller booksForCaller, Shifts shifts, Frames frames) {
        this.booksForCaller = booksForCaller;
        this.shifts = shifts;
        this.frames = frames;
    }

    @GetMapping("/accounting/shifts/{id}")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView shift(@PathVariable String id, @RequestParam(defaultValue = "") String page, Caller reader) {
        return page(id, Form.blank().suggest("page", page), reader);
    }

    @PostMapping("/accounting/shifts/{id}/slips")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView slip(@PathVariable String id, Form form, Caller clerk) {
        TypedSlip slip = TypedSlip.read(form, "");
        Instant at = TypedTime.read(form, "time", shifts.account(id).openedAt(), frames.times());
        if (slip != null && at != null && form.attempt(() -> shifts.record(id, slip.fact(), at, entry(form), clerk))) {
            String notice = "The %s of %s is recorded.".formatted(slip.kind(), Figures.dollars(slip.cents()));
            return Pages.goTo(ReportLinks.shift(id), notice);
        }
        return Pages.refuse(page(id, form, clerk));
    }

    @PostMapping("/accounting/shifts/{id}/closer")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView close(@PathVariable String id, Form form, Caller clerk) {
        form.require("closer");
        Long cents = form.cents("closer");
        Instant at = TypedTime.readCloser(form, "closed", shifts.account(id).openedAt(), frames.times());
        return cents != null
                        && at != null
                        && form.attempt(() -> shifts.record(id, new ShiftClosed(cents), at, entry(form), clerk))
                ? Pages.goTo(ReportLinks.shift(id), "The shift is closed with " + Figures.dollars(cents) + ".")
                : Pages.refuse(page(id, form, clerk));
    }

    static FormEntry entry(Form form) {
        return new FormEntry(form.text("once"), form.text("accepted"));
    }

    private ModelAndView page(String id, Form form, Caller reader) {
        History history = shifts.history(id);
        boolean blind = shifts.isBlind(history, reader);
        DropAndHold row = shifts.row(history, reader);
        LocalDate nextDay = shifts.dayAfter(row);
        var scope = new Scope(row.day(), row.day(), row.table(), null, null);
        return booksForCaller.show("shift", reader, books -> {
            return Map.of(
                    "form",
                    form,
                    "group",
                    new ShiftGroup(List.of(row), blind ? Set.of(id) : Set.of()),
                    "nextDay",
                    nextDay,
                    "voided",
                    history.isVoidedShift(),
                    "waiting",
                    ShownCorrection.allOf(history, blind).stream()
                            .filter(correction -> correction.status() == Correction.Status.WAITING)
                            .toList(),
                    "record",
                    ShiftRecord.of(history, form, blind),
                    "corrections",
                    books.rows(Report.CORRECTIONS, scope).stream()
                            .filter(line -> id.equals(line.stream()) || id.equals(line.paidInShift()))
                            .toList());
        });
    }
}
