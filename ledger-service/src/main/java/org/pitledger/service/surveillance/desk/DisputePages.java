package org.pitledger.service.surveillance.desk;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.corrections.ShownCorrection;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.surveillance.disputes.Dispute;
import org.pitledger.service.surveillance.disputes.DisputeClosing;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.pitledger.service.surveillance.queue.CaseList;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The disputes, one dispute from its notes to its outcome, and its report. */
@Controller
class DisputePages {
    private static final int ROWS = 50;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);

    private final CaseList cases;
    private final Disputes disputes;
    private final SubjectViews subjectViews;
    private final Frames frames;

    DisputePages(CaseList cases, Disputes disputes, SubjectViews subjectViews, Frames frames) {
        this.cases = cases;
        this.disputes = disputes;
        this.subjectViews = subjectViews;
        this.frames = frames;
    }

    @GetMapping("/disputes")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView list(Form form, Caller caller) {
        form.suggest("status", Dispute.Status.OPEN.id());
        Dispute.Status status = InputChecks.choice("status", form.text("status"), Dispute.Status.values());
        return Pages.show(
                "surveillance/desk/disputes",
                Map.of("form", form, "found", cases.disputes(status, form.text("cursor"), ROWS, caller)));
    }

    @GetMapping("/disputes/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView one(@PathVariable String id, Caller caller) {
        return Pages.show("surveillance/desk/dispute", values(id, Form.blank(), caller));
    }

    @GetMapping("/disputes/{id}/report")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView report(@PathVariable String id, Form form, Caller caller) {
        return Pages.show("surveillance/desk/report", values(id, form, caller));
    }

    @PostMapping("/disputes/{id}/notes")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView note(@PathVariable String id, Form form, Caller caller) {
        form.require("note");
        Instant opened = disputes.get(id, caller).about().openedAt();
        OffsetDateTime footageAt =
                form.read("footageAt", text -> nearest(text, opened), "a time; write it as in 21:15:40");
        return attempt(
                id,
                form,
                caller,
                () -> back(
                        disputes.note(id, form.text("note"), form.text("camera"), footageAt, caller),
                        "The note is added."));
    }

    @PostMapping("/disputes/{id}/finding")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView review(@PathVariable String id, Form form, Caller caller) {
        form.require("finding");
        return attempt(
                id,
                form,
                caller,
                () -> back(disputes.review(id, form.text("finding"), caller), "The finding is recorded."));
    }

    @PostMapping("/disputes/{id}/close")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView close(@PathVariable String id, @RequestParam Map<String, String> typed, Caller caller) {
        Form form = Form.of(typed).require("outcome");
        List<String> adjustments = typed.keySet().stream()
                .filter(field -> field.startsWith("settles-"))
                .map(form::text)
                .toList();
        return attempt(id, form, caller, () -> {
            Outcome outcome = InputChecks.required(
                    "outcome", InputChecks.choice("outcome", form.text("outcome"), Outcome.values()));
            return back(
                    disputes.close(id, new DisputeClosing(outcome, null, adjustments), caller),
                    "The dispute is closed.");
        });
    }

    private ModelAndView attempt(String id, Form form, Caller caller, Supplier<ModelAndView> step) {
        return form.resultOf(step).orElseGet(() -> Pages.refuse("surveillance/desk/dispute", values(id, form, caller)));
    }

    private static ModelAndView back(Dispute dispute, String notice) {
        return Pages.goTo("/disputes/" + dispute.id(), notice);
    }

    private Map<String, ?> values(String id, Form form, Caller caller) {
        Dispute dispute = disputes.get(id, caller);
        SubjectView subjectView = subjectViews.of(dispute.about().stream(), caller);
        List<String> claimed = disputes.of(subjectView.stream(), caller).stream()
                .flatMap(any -> Stream.ofNullable(any.settlement()))
                .flatMap(settlement -> settlement.adjustments().stream())
                .toList();
        List<ShownCorrection> unclaimed = subjectView.corrections().stream()
                .filter(correction -> correction.adjustment() != null && SubjectView.isApprovedOrWaiting(correction))
                .filter(correction -> !claimed.contains(correction.id()))
                .toList();
        return Map.of("form", form, "dispute", dispute, "subjectView", subjectView, "unclaimed", unclaimed);
    }

    /** The moment closest to the opening at which the property's clocks showed this time, so midnight needs no date. */
    private Optional<OffsetDateTime> nearest(String time, Instant opened) {
        try {
            ZonedDateTime sameDay = opened.atZone(frames.times().zoneAt(opened)).with(LocalTime.parse(time, CLOCK));
            return Stream.of(sameDay.minusDays(1), sameDay, sameDay.plusDays(1))
                    .min(Comparator.comparing(moment ->
                            Duration.between(opened, moment.toInstant()).abs()))
                    .map(ZonedDateTime::toOffsetDateTime);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
