package org.pitledger.schemas.json;

import org.pitledger.schemas.events.Entry;

/** Writes a log entry. These bytes are the Merkle leaf: written once, then hashed, served and exported as they are. */
public final class EntryWriter {
    private EntryWriter() {}

    public static byte[] write(Entry entry) {
        return Syntax.write(out -> {
            out.writeStartObject();
            out.writeNumberProperty("index", entry.index());
            out.writeStringProperty("recordedAt", entry.recordedAt().toString());
            out.writeStringProperty("recordedBy", entry.recordedBy());
            out.writeName("event");
            EventWriter.write(entry.event(), out);
            if (entry.salt() != null) {
                out.writeStringProperty("salt", entry.salt());
            }
            out.writeEndObject();
        });
    }
}
