package org.pitledger.service.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitledger.books.LiveCards;
import org.pitledger.rules.streams.StreamGate;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.platform.requests.Caller;

/** One stream as it would stand if one sender's submission were stored. */
final class PendingStream {
    private static final long NOT_YET_NUMBERED = -1;

    private final List<Entry> entries;
    private final StreamGate gate;
    private final LiveCards liveBefore;
    private final Caller sender;
    private final Instant now;

    PendingStream(List<Entry> stored, Caller sender, Instant now) {
        this.entries = new ArrayList<>(stored);
        this.gate = StreamGate.over(stored.stream().map(Entry::event).toList());
        // Fixed at the start: a sender could end the round, guess, and have it all refused by a bad last line.
        this.liveBefore = LiveCards.of(stored);
        this.sender = sender;
        this.now = now;
    }

    /** The event to store; empty for a duplicate. */
    Optional<Event> admit(Submission.Line line) {
        SenderPermissions.check(
                sender, entries.isEmpty() ? line.event() : entries.get(0).event(), line.number());
        try {
            refuseGuess(line.event());
            Optional<Event> fresh = gate.admit(line.event());
            fresh.ifPresent(event -> entries.add(new Entry(NOT_YET_NUMBERED, now, sender.id(), event, null)));
            return fresh;
        } catch (Refusal refusal) {
            throw refusal.atLine(line.number());
        }
    }

    List<Entry> entries() {
        return entries;
    }

    /** Distinguishing a duplicate from a conflict would let another sender find live cards by trying them all. */
    private void refuseGuess(Event event) {
        if (event.seq() >= entries.size()) {
            return;
        }
        Entry stored = entries.get(event.seq());
        if (!stored.recordedBy().equals(sender.id()) && liveBefore.isSecret(stored, now)) {
            throw new Refusal(
                    Refusal.Code.CONFLICT,
                    "seq " + event.seq() + " of " + event.stream() + " holds live cards from another sender;"
                            + " leave it out, or send it again once the round is over");
        }
    }
}
