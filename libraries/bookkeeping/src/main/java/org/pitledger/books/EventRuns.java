package org.pitledger.books;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.TreeMap;
import org.pitledger.schemas.events.Event;

/** A list of events that is made of stretches of other lists, and copies none of them. */
final class EventRuns extends AbstractList<Event> implements RandomAccess {
    private final NavigableMap<Integer, Run> byStart = new TreeMap<>();
    private int size;

    void append(Run run) {
        Map.Entry<Integer, Run> last = byStart.lastEntry();
        if (last != null && last.getValue().leadsTo(run)) {
            byStart.put(last.getKey(), new Run(run.source(), last.getValue().from(), run.to()));
        } else if (run.from() < run.to()) {
            byStart.put(size, run);
        }
        size += run.to() - run.from();
    }

    /** The stretches that make up this list from {@code from} up to, not including, {@code to}. */
    List<Run> between(int from, int to) {
        List<Run> runs = new ArrayList<>();
        for (int at = from; at < to; ) {
            Run rest = restOfRunAt(at);
            int length = Math.min(rest.to() - rest.from(), to - at);
            runs.add(new Run(rest.source(), rest.from(), rest.from() + length));
            at += length;
        }
        return runs;
    }

    @Override
    public Event get(int index) {
        Run rest = restOfRunAt(Objects.checkIndex(index, size));
        return rest.source().get(rest.from());
    }

    @Override
    public int size() {
        return size;
    }

    private Run restOfRunAt(int index) {
        Map.Entry<Integer, Run> found = requireNonNull(byStart.floorEntry(index));
        Run run = found.getValue();
        return new Run(run.source(), run.from() + index - found.getKey(), run.to());
    }

    /** The source's events from {@code from} up to, not including, {@code to}. */
    record Run(List<Event> source, int from, int to) {
        static Run of(Event event) {
            return new Run(List.of(event), 0, 1);
        }

        @SuppressWarnings("ReferenceEquality") // Comparing the lists would read them.
        boolean leadsTo(Run next) {
            return source == next.source && to == next.from;
        }
    }
}
