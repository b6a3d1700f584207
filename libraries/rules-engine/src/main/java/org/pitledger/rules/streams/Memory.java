package org.pitledger.rules.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.Differences;
import org.pitledger.schemas.json.Fingerprint;

/** What a gate keeps of its stream, to distinguish a duplicate from a conflict. */
sealed interface Memory {
    int nextSeq();

    void add(Event event);

    /** Leaves the next seq empty. */
    void skip();

    /** Puts an event at a seq that was left empty, if the events are still kept whole. */
    default void fill(Event event) {}

    default boolean canFill(int seq) {
        return false;
    }

    List<Event> events();

    Fingerprints fingerprints();

    /** Refuses an event that differs from the one at its seq. Stored values may be secret, so none is quoted. */
    void requireSame(Event event);

    private static Refusal conflict(Event event, String difference) {
        return new Refusal(
                Refusal.Code.CONFLICT,
                "seq " + event.seq() + " of " + event.stream() + " is already recorded with " + difference
                        + "; send it again unchanged, or give a new event the next seq");
    }

    /** Refuses an event that differs from the stored one, and names the fields in which it does. */
    static void requireSame(Event stored, Event event) {
        if (!stored.sameAs(event)) {
            throw conflict(event, "other content in " + String.join(", ", Differences.between(stored, event)));
        }
    }

    /** Only how many events there are. */
    final class Count implements Memory {
        private int count;

        Count(int count) {
            this.count = count;
        }

        @Override
        public int nextSeq() {
            return count;
        }

        @Override
        public void add(Event event) {
            count++;
        }

        @Override
        public void skip() {
            count++;
        }

        @Override
        public List<Event> events() {
            throw new IllegalStateException("this stream's events are not kept");
        }

        @Override
        public Fingerprints fingerprints() {
            return new Fingerprints(count, 0);
        }

        @Override
        public void requireSame(Event event) {
            // Whoever holds the events compares them.
        }
    }

    /** Every event. */
    final class Whole implements Memory {
        private static final int USUAL_ROUND = 40;

        private final List<@Nullable Event> events = new ArrayList<>(USUAL_ROUND);
        private boolean skipped;

        @Override
        public int nextSeq() {
            return events.size();
        }

        @Override
        public void add(Event event) {
            events.add(event);
        }

        @Override
        public void skip() {
            events.add(null);
            skipped = true;
        }

        @Override
        public void fill(Event event) {
            events.set(event.seq(), event);
        }

        @Override
        public boolean canFill(int seq) {
            return events.get(seq) == null;
        }

        @Override
        public List<Event> events() {
            List<Event> known = new ArrayList<>(events);
            if (skipped) {
                known.removeIf(Objects::isNull);
            }
            return Collections.unmodifiableList(known);
        }

        @Override
        public Fingerprints fingerprints() {
            var prints = new Fingerprints(0, events.size());
            for (Event event : events) {
                prints.append(event == null ? Fingerprints.UNKNOWN : Fingerprint.of(event));
            }
            return prints;
        }

        @Override
        public void requireSame(Event event) {
            Event stored = events.get(event.seq());
            if (stored != null) {
                Memory.requireSame(stored, event);
            }
        }
    }

    /** A fingerprint of each event from some seq on. */
    final class Fingerprints implements Memory {
        private static final long UNKNOWN = 0;

        private final int firstSeq;
        private long[] prints;
        private int count;

        Fingerprints(int firstSeq, int room) {
            this.firstSeq = firstSeq;
            this.prints = new long[room];
        }

        @Override
        public int nextSeq() {
            return firstSeq + count;
        }

        @Override
        public void add(Event event) {
            append(Fingerprint.of(event));
        }

        @Override
        public void skip() {
            append(UNKNOWN);
        }

        @Override
        public Fingerprints fingerprints() {
            return this;
        }

        private void append(long print) {
            if (count == prints.length) {
                prints = Arrays.copyOf(prints, count + count / 2 + 4);
            }
            prints[count++] = print;
        }

        @Override
        public List<Event> events() {
            throw new IllegalStateException("only the fingerprints of this stream's events are kept");
        }

        @Override
        public void requireSame(Event event) {
            long print = event.seq() < firstSeq ? UNKNOWN : prints[event.seq() - firstSeq];
            if (print != UNKNOWN && print != Fingerprint.of(event)) {
                throw conflict(event, "other content");
            }
        }
    }
}
