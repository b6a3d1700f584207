package org.pitledger.schemas.json;

import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.WithheldEntry;

/** Takes what a file or a log holds, in order, each with its line. It may throw a refusal, which is given that line. */
@Internal
public interface EventSink {

    /** Takes a sender's event, or the event of a log entry, which may be of any type. */
    void take(Event event, long line);

    /** Takes a log's entry. Only its event is of use to most. */
    default void take(Entry entry, long line) {
        take(entry.event(), line);
    }

    void take(WithheldEntry withheld, long line);
}
