package org.pitledger.books;

import java.time.Instant;
import java.util.function.Function;
import org.pitledger.schemas.events.Entry;

/**
 * A time at which entries are looked at.
 *
 * @param recordedAt when each entry was recorded by the same clock, which may differ from the one that stamped it
 */
public record Moment(Instant instant, Function<Entry, Instant> recordedAt) {

    /** Takes each entry's own time as it stands. */
    public static Moment at(Instant instant) {
        return new Moment(instant, Entry::recordedAt);
    }
}
