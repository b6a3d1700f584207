package org.pitledger.rules.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.Differences;
import org.pitledger.schemas.json.Fingerprint;

/** What a gate remembers of its stream, so as to tell a duplicate from a conflict. */
sealed interface History {
    int nextSeq();

    void add(Event event);

    List<Event> events();

    /** Refuses an event that differs from the one already at its seq. Stored values may be secret, so none is told. */
    void requireSame(Event event);

    private static Refusal conflict(Event event, String difference) {
        return new Refusal(
                Refusal.Code.CONFLICT,
                "seq " + event.seq() + " of " + event.stream() + " is already recorded with " + difference
                        + "; send it again unchanged, or give a new event the next seq");
    }

    /** Every event. */
    final class Whole implements History {
        private final List<Event> events = new ArrayList<>();

        @Override
        public int nextSeq() {
            return events.size();
        }

        @Override
        public void add(Event event) {
            events.add(event);
        }

        @Override
        public List<Event> events() {
            return List.copyOf(events);
        }

        @Override
        public void requireSame(Event event) {
            Event stored = events.get(event.seq());
            if (!stored.sameAs(event)) {
                throw conflict(event, "other content in " + String.join(", ", Differences.between(stored, event)));
            }
        }
    }

    /** A fingerprint of each event from some seq on. */
    final class Fingerprints implements History {
        private final int firstSeq;
        private long[] prints;
        private int count;

        Fingerprints(int firstSeq, List<Event> events) {
            this.firstSeq = firstSeq;
            this.prints = new long[events.size()];
            events.forEach(this::add);
        }

        @Override
        public int nextSeq() {
            return firstSeq + count;
        }

        @Override
        public void add(Event event) {
            if (count == prints.length) {
                prints = Arrays.copyOf(prints, count + count / 2 + 4);
            }
            prints[count++] = Fingerprint.of(event);
        }

        @Override
        public List<Event> events() {
            throw new IllegalStateException("only the fingerprints of this stream's events are kept");
        }

        @Override
        public void requireSame(Event event) {
            if (event.seq() >= firstSeq && prints[event.seq() - firstSeq] != Fingerprint.of(event)) {
                throw conflict(event, "other content");
            }
        }
    }
}
