package org.pitledger.replay.audit;

import java.util.function.Supplier;
import org.pitledger.books.RoundSummary;

/** Takes the rounds' rows as an audit works them out. */
interface RowSink {
    /** For an audit with no service to compare them with. */
    RowSink IGNORED = new RowSink() {
        @Override
        public void settled(Supplier<RoundSummary> row) {}

        @Override
        public void standing(RoundSummary row, long size, boolean cardsWithheld) {}
    };

    /** The row of a round that nothing later in the log changes. */
    void settled(Supplier<RoundSummary> row);

    /** The row of a round as it stands after so many entries. */
    void standing(RoundSummary row, long size, boolean cardsWithheld);
}
