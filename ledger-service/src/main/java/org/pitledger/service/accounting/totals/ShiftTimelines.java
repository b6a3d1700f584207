package org.pitledger.service.accounting.totals;

import java.util.Map;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.books.accounts.RoundAccount;
import org.pitledger.books.accounts.ShiftTimeline;

/** The shift timelines of some tables, valid only for the times that they were loaded for. */
record ShiftTimelines(Map<String, ShiftTimeline> byTable) {

    ShiftTimeline of(String table) {
        return byTable.getOrDefault(table, ShiftTimeline.EMPTY);
    }

    PlayKey keyOf(RoundAccount round) {
        return round.keyIn(of(round.table()));
    }

    /** The times at one table that a batch affects, in nanoseconds, both included. */
    record Window(long since, long until) {
        Window spanning(Window other) {
            return new Window(Math.min(since, other.since), Math.max(until, other.until));
        }
    }
}
