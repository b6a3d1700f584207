package org.pitledger.service.surveillance.desk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitledger.books.History;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.pages.SelectOption;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.pitledger.service.surveillance.disputes.GuestClaim;
import org.pitledger.service.surveillance.queue.ExceptionQueue;
import org.pitledger.service.surveillance.queue.ExceptionWork;
import org.pitledger.service.surveillance.queue.QueueItem;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Opens a dispute on a round, or on a shift that has an exception. */
@Controller
class NewDisputePage {
    private static final String TEMPLATE = "surveillance/desk/newDispute";

    private final Disputes disputes;
    private final ExceptionQueue queue;
    private final ExceptionWork work;
    private final SubjectViews subjectViews;
    private final Histories histories;

    NewDisputePage(
            Disputes disputes,
            ExceptionQueue queue,
            ExceptionWork work,
            SubjectViews subjectViews,
            Histories histories) {
        this.disputes = disputes;
        this.queue = queue;
        this.work = work;
        this.subjectViews = subjectViews;
        this.histories = histories;
    }

    @GetMapping("/disputes/new")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView form(Form form, Caller caller) {
        String stream = form.read(
                "round",
                text -> Optional.of(text)
                        .filter(InputType.ID::accepts)
                        .flatMap(histories::of)
                        .map(History::stream),
                "a round in the ledger; check its letter case, or find the hand first");
        if (stream == null) {
            return Pages.show("surveillance/desk/whichRound", Map.of("form", form));
        }
        SubjectView subjectView = subjectViews.toWork(stream, caller);
        List<QueueItem> waiting = waiting(stream, caller);
        form.suggest("seat", subjectView.mispaidSeat());
        waiting.stream()
                .filter(item -> item.kind().equals(Verdict.MISPAID.id())
                        && form.text("seat").equals(String.valueOf(subjectView.mispaidSeat())))
                .forEach(item -> form.suggest("exception", item.id()));
        return Pages.show(TEMPLATE, values(form, subjectView, waiting, caller));
    }

    @PostMapping("/disputes/new")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView open(Form form, Caller caller) {
        form.require("claim");
        SubjectView subjectView = subjectViews.toWork(form.text("round"), caller);
        Integer seat = form.seat("seat");
        return form.resultOf(() -> {
                    var claim = new GuestClaim(form.text("claim"), seat, subjectView.playerAt(seat));
                    return Pages.goTo(
                            "/disputes/" + open(subjectView.stream(), claim, form, caller), "The dispute is open.");
                })
                .orElseGet(() -> Pages.refuse(
                        TEMPLATE, values(form, subjectView, waiting(subjectView.stream(), caller), caller)));
    }

    private String open(String stream, GuestClaim claim, Form form, Caller caller) {
        return form.has("exception")
                ? work.disputeAbout(stream, form.text("exception"), claim, caller)
                : disputes.open(stream, claim, caller).id();
    }

    private List<QueueItem> waiting(String stream, Caller caller) {
        return queue.of(stream, caller).stream()
                .filter(item -> item.status().waits())
                .toList();
    }

    private Map<String, ?> values(Form form, SubjectView subjectView, List<QueueItem> waiting, Caller caller) {
        return Map.of(
                "form",
                form,
                "subjectView",
                subjectView,
                "exceptions",
                SelectOption.among(waiting, QueueItem::id, item -> Figures.words(item.kind())),
                "disputes",
                disputes.of(subjectView.stream(), caller));
    }
}
