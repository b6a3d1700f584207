package org.pitledger.service.rounds.replayer;

import java.util.List;
import java.util.Map;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Evidence;
import org.pitledger.service.audit.EvidenceFiles;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.web.Caller;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.platform.web.Role;
import org.pitledger.service.recording.livecards.RedactedRound;
import org.pitledger.service.recording.livecards.RedactedRounds;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Shows one round, replayed from the log itself, and hands out its evidence. */
@Controller
class RoundPage {

    private final RedactedRounds rounds;
    private final Histories histories;
    private final Disputes disputes;
    private final EvidenceFiles evidence;

    RoundPage(RedactedRounds rounds, Histories histories, Disputes disputes, EvidenceFiles evidence) {
        this.disputes = disputes;
        this.rounds = rounds;
        this.histories = histories;
        this.evidence = evidence;
    }

    @GetMapping("/rounds/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView round(
            @PathVariable String id, @RequestParam Map<String, String> query, @AuthenticationPrincipal Caller caller) {
        Form form = Form.of(query);
        RedactedRound shown = rounds.get(id);
        History history = shown.history();
        boolean original = history.isAmended() && form.text("version").equals("original");
        ExplainedRound round =
                new ExplainedRound(original ? history.originalEvents() : history.events(), shown.isLive());
        return Pages.show(
                "rounds/replayer/round",
                Map.of(
                        "shown",
                        shown,
                        "round",
                        round,
                        "day",
                        histories.calendar().dayOf(history),
                        "original",
                        original,
                        "disputes",
                        CaseSubject.ROUND.isReadBy(caller) ? disputes.of(id, caller) : List.of(),
                        "versions",
                        RoundVersion.bothOf(shown),
                        "focus",
                        round.seatInFocus(form.seat("seat"))));
    }

    @GetMapping("/rounds/{id}/evidence")
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    ResponseEntity<Evidence> evidence(@PathVariable String id) {
        return evidence.download(id);
    }
}
