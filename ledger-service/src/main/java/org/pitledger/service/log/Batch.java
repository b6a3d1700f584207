package org.pitledger.service.log;

import java.util.List;
import org.pitledger.books.GamingCalendar;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.log.Histories.Change;

/** The next entries of the log, and each round or shift that they touch, before and after them. Threads share it. */
public record Batch(List<Entry> entries, List<Change> changes, GamingCalendar calendar) {

    /** A batch ends at a multiple of this, if not sooner, so that followers that start apart come to share batches. */
    public static final int MAX_ENTRIES = 8_000;

    public long start() {
        return entries.get(0).index();
    }

    /** The index after its last entry. */
    public long end() {
        return start() + entries.size();
    }
}
