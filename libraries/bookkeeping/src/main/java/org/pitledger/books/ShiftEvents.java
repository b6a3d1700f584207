package org.pitledger.books;

import java.util.AbstractList;
import java.util.List;
import java.util.OptionalInt;
import java.util.RandomAccess;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;

/** The events of a shift that the ledger took: an opening, any others, at most one closing, and then only counts. */
final class ShiftEvents extends AbstractList<Event> implements RandomAccess {
    private final List<Entry> entries;
    private final int closingSeq;

    ShiftEvents(List<Entry> entries, OptionalInt closingSeq) {
        this.entries = entries;
        this.closingSeq = closingSeq.orElse(Integer.MAX_VALUE);
    }

    @Override
    public Event get(int seq) {
        return entries.get(seq).event();
    }

    @Override
    public int size() {
        return entries.size();
    }

    ShiftEvents first(int count) {
        return new ShiftEvents(entries.subList(0, count), OptionalInt.of(closingSeq));
    }

    /** Once a shift has taken the event at {@code seq}, it must take those that follow, up to but not including this one. */
    int fitUntil(int seq, boolean closed) {
        if (seq >= closingSeq) {
            return size();
        }
        return closed ? seq + 1 : Math.min(closingSeq, size());
    }
}
