package org.pitledger.books;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.UnknownFact;

/**
 * The entries of one round's or shift's own stream, in order.
 *
 * @param known those of a type that this release knows
 * @param events the events of the known ones
 */
record SentEntries(List<Entry> all, List<Entry> known, List<Event> events) {

    static SentEntries inMemory(List<Entry> all) {
        List<Entry> known = new ArrayList<>(all.size());
        List<Event> events = new ArrayList<>(all.size());
        for (Entry entry : all) {
            if (!(entry.event().fact() instanceof UnknownFact)) {
                known.add(entry);
                events.add(entry.event());
            }
        }
        return new SentEntries(all, known, Collections.unmodifiableList(events));
    }

    static SentEntries ofShift(List<Entry> all, OptionalInt closingSeq) {
        return new SentEntries(all, all, new ShiftEvents(all, closingSeq));
    }

    /** Those among the log's first {@code size} entries. */
    SentEntries asOf(long size) {
        List<Entry> first = all.subList(0, countBefore(all, size));
        return events instanceof ShiftEvents shift
                ? new SentEntries(first, first, shift.first(first.size()))
                : inMemory(first);
    }

    /** How many of the events the log held before this entry. */
    int eventsBefore(long index) {
        return countBefore(known, index);
    }

    /** These and the others in the log's order, without a copy of these. */
    List<Entry> mergedWith(List<Entry> others) {
        if (others.isEmpty()) {
            return Collections.unmodifiableList(all);
        }
        int[] places = new int[others.size()];
        Arrays.setAll(
                places, other -> other + countBefore(all, others.get(other).index()));
        return new ListView<>(all.size() + others.size(), place -> {
            int found = Arrays.binarySearch(places, place);
            return found >= 0 ? others.get(found) : all.get(place + found + 1);
        });
    }

    /** Tries the last one first, which is nearly always at hand and the answer. */
    private static int countBefore(List<Entry> entries, long index) {
        int low = 0;
        int high = entries.size();
        for (int probe = high - 1; low < high; probe = (low + high) >>> 1) {
            if (entries.get(probe).index() < index) {
                low = probe + 1;
            } else {
                high = probe;
            }
        }
        return low;
    }
}
