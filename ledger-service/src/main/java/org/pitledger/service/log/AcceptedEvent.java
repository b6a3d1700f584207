package org.pitledger.service.log;

import org.pitledger.schemas.events.Event;

/** An event that has been judged fit for the log, and the id of whoever sent it. */
public record AcceptedEvent(Event event, String recordedBy) {

    /** Stands as the sender of what the service records unasked. */
    public static final String BY_THE_SERVICE = "service";
}
