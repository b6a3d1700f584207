package org.pitledger.service.log;

import java.util.OptionalInt;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.RoundFact.RoundEnding;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/**
 * All that must be known of a stream to add to it, however long it is.
 *
 * @param closingSeq that of a shift's closing; for a head as of an earlier size of the log, it may lie beyond the last
 */
public record StreamHead(Entry opening, Entry last, OptionalInt closingSeq) {

    public String stream() {
        return opening.event().stream();
    }

    /** How many events it has, which is also the next one's seq. */
    public int size() {
        return last.event().seq() + 1;
    }

    public boolean isShift() {
        return opening.event().fact() instanceof ShiftOpened;
    }

    /** Whether the round is closed or voided, or the shift closed. */
    public boolean hasEnded() {
        return last.event().fact() instanceof RoundEnding || closingSeq.orElse(size()) < size();
    }
}
