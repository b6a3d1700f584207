package org.pitledger.schemas.json;

import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;

/** One event's bytes and the line on which they start, not yet read, so that many can be read side by side. */
public final class EventText {
    private final byte[] json;
    private final long line;

    EventText(byte[] json, long line) {
        this.json = json;
        this.line = line;
    }

    public long line() {
        return line;
    }

    /**
     * Reads the event.
     *
     * @throws Refusal with this line, if it is not one that a sender may send
     */
    public Event read() {
        try {
            return EventReader.read(json);
        } catch (Refusal refusal) {
            throw refusal.atLine(line);
        }
    }
}
