package org.pitledger.service.log;

import org.pitledger.schemas.events.Event;

/** An event's identity. */
public record EventId(String stream, int seq) {
    public static EventId of(Event event) {
        return new EventId(event.stream(), event.seq());
    }
}
