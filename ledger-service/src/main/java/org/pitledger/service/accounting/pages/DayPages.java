package org.pitledger.service.accounting.pages;

import java.time.LocalDate;
import java.util.Map;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.MasterGameReport;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.accounting.signoff.SignOffs;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.pages.Times;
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

/** A gaming day's master game report, and its sign-off. */
@Controller
class DayPages {

    private final BooksForCaller booksForCaller;
    private final SignOffs signOffs;

    DayPages(BooksForCaller booksForCaller, SignOffs signOffs) {
        this.booksForCaller = booksForCaller;
        this.signOffs = signOffs;
    }

    @GetMapping("/accounting/days")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView choose(@RequestParam(defaultValue = "") String day, Caller reader) {
        return Pages.goTo(ReportLinks.day(
                day.isBlank()
                        ? booksForCaller.read(reader, VisibleBooks::lastDay).value()
                        : dayOf(day)));
    }

    @GetMapping("/accounting/days/{day}")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView report(@PathVariable String day, Caller reader) {
        return page(dayOf(day), Form.blank(), reader);
    }

    @PostMapping("/accounting/days/{day}/sign-off")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView sign(@PathVariable String day, @RequestParam long asOf, Form form, Caller signer) {
        LocalDate signed = dayOf(day);
        if (!form.has("reviewed")) {
            form.reject("reviewed", "Tick this once you have read the report.");
        }
        if (form.attempt(() -> signOffs.sign(signed, asOf, signer))) {
            return Pages.goTo(ReportLinks.day(signed), Times.day(signed) + " is signed off.");
        }
        // The report may have changed since it was read, so the tick is not kept.
        Form again = Form.blank();
        form.errors().forEach(again::reject);
        return Pages.refuse(page(signed, again, signer));
    }

    static LocalDate dayOf(String text) {
        LocalDate day = Form.of(Map.of("day", text)).day("day");
        if (day == null) {
            throw RequestRefused.notFound(
                    Wording.quote(text) + " is not a day from 2000 to 2099; write it as in 2026-03-07.");
        }
        return day;
    }

    private ModelAndView page(LocalDate day, Form form, Caller reader) {
        return booksForCaller.show("day", reader, books -> {
            MasterGameReport report = books.reports().masterGameReport(day);
            return Map.of(
                    "form",
                    form,
                    "report",
                    report,
                    "blindShifts",
                    books.totals().leftOut(Scope.ALL),
                    "shifts",
                    new ShiftGroup(report.shifts(), books.totals().blindShifts(day, day)));
        });
    }
}
