package org.pitledger.service.surveillance.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.Report;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.Payment;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.pages.SelectOption;
import org.pitledger.service.platform.pages.Times;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Proposes to book money that was paid or taken back after a round or shift. */
@Controller
class AdjustmentPage {
    private static final String TEMPLATE = "surveillance/desk/adjust";
    private static final String PAID = "paid";
    private static final String TAKEN = "taken";

    /** No shift's id starts so. */
    private static final String CAGE = "_cage";

    private static final int DAYS_OFFERED = 31;

    private final Corrections corrections;
    private final SubjectViews subjectViews;
    private final Accounts accounts;

    AdjustmentPage(Corrections corrections, SubjectViews subjectViews, Accounts accounts) {
        this.corrections = corrections;
        this.subjectViews = subjectViews;
        this.accounts = accounts;
    }

    @GetMapping("/approvals/adjust")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView form(Form form, Caller caller) {
        SubjectView subjectView = subjectViews.toWork(form.text("stream"), caller);
        long owed = subjectView.outstandingCents(
                form.suggest("seat", subjectView.mispaidSeat()).seat("seat"));
        if (owed != 0) {
            form.suggest("direction", owed > 0 ? PAID : TAKEN).suggest("amount", BigDecimal.valueOf(Math.abs(owed), 2));
        }
        return Pages.show(TEMPLATE, values(form, subjectView));
    }

    @PostMapping("/approvals/adjust")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView propose(Form form, Caller caller) {
        form.require("direction", "amount", "shift", "reason");
        SubjectView subjectView = subjectViews.toWork(form.text("stream"), caller);
        boolean paid = PAID.equals(form.oneOf("direction", List.of(PAID, TAKEN)));
        long cents = requireNonNullElse(form.cents("amount"), 0L);
        if (cents == 0) {
            form.reject("amount", "Give an amount above zero.");
        }
        Integer seat = form.seat("seat");
        boolean atTheCage = form.text("shift").equals(CAGE);
        LocalDate day = atTheCage ? form.day("day") : null;
        return form.resultOf(() -> {
                    var payment = new Payment(paid ? cents : -cents, seat, atTheCage ? null : form.text("shift"), day);
                    String id = corrections
                            .adjust(subjectView.stream(), payment, form.text("reason"), caller)
                            .id();
                    String next = form.has("dispute")
                            ? "/disputes/" + URLEncoder.encode(form.text("dispute"), UTF_8)
                            : "/approvals/" + id;
                    return Pages.goTo(next, "The payment waits for a second person, under Approvals.");
                })
                .orElseGet(() -> Pages.refuse(TEMPLATE, values(form, subjectView)));
    }

    private Map<String, ?> values(Form form, SubjectView subjectView) {
        return Map.of(
                "form",
                form,
                "subjectView",
                subjectView,
                "directions",
                List.of(
                        new SelectOption(PAID, "Paid to the player"),
                        new SelectOption(TAKEN, "Taken back from the player")),
                "places",
                places(subjectView.about()));
    }

    /** The cage, and the table's shifts that were still open then or came later. */
    private List<SelectOption> places(PlaceAndTime about) {
        var scope = new Scope(about.day().minusDays(1), about.day().plusDays(DAYS_OFFERED), about.table(), null, null);
        Stream<SelectOption> shifts = accounts.report(Report.DROP_AND_HOLD, scope).rows().stream()
                .filter(shift -> shift.closedAt() == null || !shift.closedAt().isBefore(about.openedAt()))
                .sorted(Comparator.comparing(DropAndHold::openedAt))
                .map(shift -> new SelectOption(
                        shift.stream(),
                        "The rack of %s, %s shift of %s"
                                .formatted(shift.table(), shift.shift(), Times.day(shift.day()))));
        return Stream.concat(Stream.of(new SelectOption(CAGE, "The cage")), shifts)
                .toList();
    }
}
