package org.pitledger.service.log;

import org.pitledger.schemas.events.Event;

/** An event that has passed admission, and the id of whoever sent it. */
public record AcceptedEvent(Event event, String recordedBy) {

    /** The sender recorded for events that the service writes of its own accord. */
    public static final String BY_THE_SERVICE = "service";
}
