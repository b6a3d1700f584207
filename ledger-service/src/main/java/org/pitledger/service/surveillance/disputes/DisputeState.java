package org.pitledger.service.surveillance.disputes;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.DisputeFact;
import org.pitledger.schemas.events.DisputeFact.DisputeClosed;
import org.pitledger.schemas.events.DisputeFact.DisputeNoted;
import org.pitledger.schemas.events.DisputeFact.DisputeOpened;
import org.pitledger.schemas.events.DisputeFact.DisputeReviewed;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.surveillance.disputes.Dispute.Note;
import org.pitledger.service.surveillance.disputes.Dispute.Settlement;

/** One dispute, folded from its events, for reading and for deciding alike. */
record DisputeState(
        DisputeOpened opened,
        Instant openedAt,
        List<Note> notes,
        @Nullable Note finding,
        DisputeFact last,
        Instant lastAt,
        int events) {

    /** Applies the next event of a round's or shift's disputes to the list of them, which is in order of number. */
    static void apply(List<DisputeState> disputes, DisputeFact fact, Instant at) {
        if (fact instanceof DisputeOpened opened) {
            disputes.add(new DisputeState(opened, at, List.of(), null, opened, at, 1));
        } else {
            disputes.set(fact.number() - 1, disputes.get(fact.number() - 1).after(fact, at));
        }
    }

    private DisputeState after(DisputeFact fact, Instant at) {
        List<Note> all = new ArrayList<>(notes);
        if (fact instanceof DisputeNoted noted) {
            all.add(new Note(noted.note(), noted.camera(), noted.footageAt(), noted.person(), at));
        }
        Note found = fact instanceof DisputeReviewed review
                ? new Note(review.finding(), null, null, review.person(), at)
                : finding;
        return new DisputeState(opened, openedAt, List.copyOf(all), found, fact, at, events + 1);
    }

    Dispute show(PlaceAndTime about) {
        Settlement settlement = null;
        if (last instanceof DisputeClosed closed) {
            List<String> adjustments = closed.adjustments().stream()
                    .map(number -> new CaseId(about.stream(), number).toString())
                    .toList();
            settlement = new Settlement(closed.outcome(), closed.netCents(), adjustments, closed.person(), lastAt);
        }
        return new Dispute(
                new CaseId(about.stream(), opened.number()).toString(),
                settlement == null ? Dispute.Status.OPEN : Dispute.Status.CLOSED,
                about,
                opened.claim(),
                opened.seat(),
                opened.player(),
                opened.person(),
                openedAt,
                notes,
                finding,
                settlement);
    }
}
