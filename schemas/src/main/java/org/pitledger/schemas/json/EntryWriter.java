package org.pitledger.schemas.json;

import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.WithheldEntry;

/** Writes a log entry. These bytes are the Merkle leaf: written once, then hashed, served and exported as they are. */
public final class EntryWriter {
    private EntryWriter() {}

    public static byte[] write(Entry entry) {
        return Syntax.write(out -> {
            out.writeStartObject();
            out.writeNumberProperty("index", entry.index());
            out.writeStringProperty("recordedAt", TimeWriter.of(entry.recordedAt()));
            out.writeStringProperty("recordedBy", entry.recordedBy());
            out.writeName("event");
            EventWriter.write(entry.event(), out);
            if (entry.salt() != null) {
                out.writeStringProperty("salt", entry.salt());
            }
            out.writeEndObject();
        });
    }

    /** The line that stands in for an entry with live cards. It is no leaf. */
    public static byte[] write(WithheldEntry entry) {
        return Syntax.write(out -> {
            out.writeStartObject();
            out.writeNumberProperty("index", entry.index());
            out.writeStringProperty("stream", entry.stream());
            out.writeNumberProperty("seq", entry.seq());
            out.writeStringProperty("leafHash", entry.leafHash());
            out.writeEndObject();
        });
    }
}
