package org.pitledger.books;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.streams.StreamGate;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;

/** A stream as it stands, while its table's events and its approved amendments are taken in the log's order. */
final class Restatement {

    private final List<Event> original = new ArrayList<>();
    private final List<Event> setAside = new ArrayList<>();
    private @Nullable StreamGate amended;
    private int nextSeq;

    /**
     * The table knows nothing of amendments, and may go on with a round that one has ended. What two people approved
     * then stands, so that no payout counts twice, and the table's event is set aside for them to look at.
     */
    void add(Event event) {
        original.add(event);
        if (amended != null) {
            try {
                amended.admit(Amendments.placed(event, event.stream(), nextSeq));
                nextSeq++;
            } catch (Refusal noLongerFits) {
                setAside.add(event);
            }
        }
    }

    void amend(AmendmentProposed amendment) {
        if (original.isEmpty()) {
            throw Refusal.invalid("the stream has no events yet");
        }
        List<Event> events = Amendments.apply(events(), amendment.edits());
        amended = StreamGate.over(events);
        nextSeq = events.size();
    }

    List<Event> events() {
        return amended == null ? original() : amended.events();
    }

    List<Event> original() {
        return List.copyOf(original);
    }

    List<Event> setAside() {
        return List.copyOf(setAside);
    }
}
