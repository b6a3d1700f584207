package org.pitledger.schemas.json;

import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;

/** One object's bytes and the line on which they start, not yet read. */
final class EventText {
    private final byte[] json;
    private final long line;

    EventText(byte[] json, long line) {
        this.json = json;
        this.line = line;
    }

    int length() {
        return json.length;
    }

    /** Reads an event that a sender may send, or refuses it at its line. */
    Event read() {
        try {
            return EventReader.read(json);
        } catch (Refusal refusal) {
            throw refusal.atLine(line);
        }
    }

    /** Reads an event or a log entry, or refuses it at its line. */
    void readInto(ReadEvents events) {
        try {
            if (isEntry()) {
                events.add(EntryReader.readLine(json), line);
            } else {
                events.add(EventReader.read(json), line);
            }
        } catch (Refusal refusal) {
            throw refusal.atLine(line);
        }
    }

    private boolean isEntry() {
        boolean indexed = false;
        try (JsonParser parser = Syntax.parser(json)) {
            parser.nextToken();
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                if (key.equals(Field.TYPE.key)) {
                    return false;
                }
                indexed |= key.equals("index");
                parser.nextToken();
                parser.skipChildren();
            }
            return indexed;
        } catch (JacksonException e) {
            // Either reader will report the fault.
            return indexed;
        }
    }
}
