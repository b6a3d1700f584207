package org.pitledger.service.surveillance.disputes;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.events.DisputeFact;
import org.pitledger.schemas.events.DisputeFact.DisputeNoted;
import org.pitledger.schemas.events.DisputeFact.DisputeReviewed;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.service.corrections.ShiftRules;
import org.pitledger.service.corrections.ShownCorrection;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.CaseSubjects;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.recording.livecards.RedactedRound;
import org.pitledger.service.recording.livecards.RedactedRounds;
import org.pitledger.service.rounds.replayer.RoundDisputes;
import org.springframework.stereotype.Component;

/** Opens, updates, closes and shows disputes. Each call reads the log itself, and checks the caller's role. */
@Component
public class Disputes implements RoundDisputes {

    private static final int CAMERA_LENGTH = 100;
    private static final String WHAT = "dispute";

    private final Commands commands;

    private final Log log;
    private final CaseSubjects subjects;
    private final RedactedRounds rounds;
    private final ShiftRules shiftRules;

    Disputes(Commands commands, Log log, CaseSubjects subjects, RedactedRounds rounds, ShiftRules shiftRules) {
        this.commands = commands;

        this.log = log;
        this.subjects = subjects;
        this.rounds = rounds;
        this.shiftRules = shiftRules;
        commands.register(DisputesAggregate.class);
    }

    /** The same claim again from the same person, while the first is open, returns the first. */
    public Dispute open(String stream, GuestClaim claim, Caller caller) {
        return commands.exclusively(() -> {
            History history = subjects.toWork(stream, caller);
            var open = new DisputesAggregate.Open(stream, claim, caller.person());
            int number = commands.<Integer>send(open, caller.id()).orElseThrow();
            return disputesOf(history).get(number - 1);
        });
    }

    /** Adds a note, which may point to a camera's footage from some moment on. */
    public Dispute note(
            String id,
            @Nullable String note,
            @Nullable String camera,
            @Nullable OffsetDateTime footageAt,
            Caller caller) {
        String text = InputChecks.text("note", note, InputChecks.NOTE_LENGTH);
        String named = camera == null || camera.isBlank() ? null : InputChecks.text("camera", camera, CAMERA_LENGTH);
        OffsetDateTime from = footageAt == null ? null : InputChecks.moment("footageAt", footageAt);
        return step(
                id,
                caller,
                (dispute, history) -> new DisputesAggregate.Add(
                        dispute, new DisputeNoted(dispute.number(), text, named, from, caller.person())));
    }

    /** Records what the review found, in the place of any earlier finding. */
    public Dispute review(String id, @Nullable String finding, Caller caller) {
        String text = InputChecks.text("finding", finding, InputChecks.NOTE_LENGTH);
        return step(
                id,
                caller,
                (dispute, history) -> new DisputesAggregate.Add(
                        dispute, new DisputeReviewed(dispute.number(), text, caller.person())));
    }

    public Dispute close(String id, DisputeClosing closing, Caller caller) {
        return step(
                id,
                caller,
                (dispute, history) ->
                        new DisputesAggregate.Close(dispute, closing, history.corrections(), caller.person()));
    }

    public Dispute get(String id, Caller caller) {
        CaseId named = CaseId.parse(id, WHAT);
        return named.findIn(of(named.stream(), caller), WHAT);
    }

    /** All the disputes of one round or shift, by number. */
    public List<Dispute> of(String stream, Caller caller) {
        History history = subjects.get(stream);
        CaseSubject.of(history).requireReader(caller);
        return disputesOf(history);
    }

    DisputeReport report(String id, Caller caller) {
        Dispute dispute = get(id, caller);
        RedactedRound shown = rounds.show(subjects.get(dispute.about().stream()));
        History history = shown.history();
        List<ShownCorrection> corrections = ShownCorrection.allOf(history, shiftRules.isBlind(history, caller));
        if (history.isShift()) {
            return new DisputeReport(dispute, null, null, null, corrections);
        }
        RoundVerdict ifClosedNow = shown.ifClosedNow().map(Replay::explained).orElse(null);
        return new DisputeReport(dispute, history.verdict(), ifClosedNow, shown.secretUntil(), corrections);
    }

    @Override
    public List<DisputeLink> linksFor(String round, Caller caller) {
        return CaseSubject.ROUND.isReadBy(caller)
                ? of(round, caller).stream()
                        .map(dispute -> new DisputeLink(dispute.id(), dispute.settlement() == null))
                        .toList()
                : List.of();
    }

    private Dispute step(String id, Caller caller, BiFunction<CaseId, History, DisputesAggregate.Step> step) {
        CaseId named = CaseId.parse(id, WHAT);
        return commands.exclusively(() -> {
            History history = subjects.toWork(named.stream(), caller);
            named.findIn(disputesOf(history), WHAT);
            commands.send(step.apply(named, history), caller.id());
            return named.findIn(disputesOf(history), WHAT);
        });
    }

    private List<Dispute> disputesOf(History history) {
        List<DisputeState> disputes = new ArrayList<>();
        for (Entry entry : log.stream(DisputeFact.streamOf(history.stream()))) {
            if (entry.event().fact() instanceof DisputeFact fact) {
                DisputeState.apply(disputes, fact, entry.recordedAt());
            }
        }
        PlaceAndTime about = subjects.placeAndTime(history);
        return disputes.stream().map(dispute -> dispute.show(about)).toList();
    }
}
