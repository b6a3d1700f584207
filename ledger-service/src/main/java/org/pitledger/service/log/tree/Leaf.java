package org.pitledger.service.log.tree;

import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.EntryWriter;

/** An entry's exact bytes, and the identity under which they are filed. */
public final class Leaf {
    private final String stream;
    private final int seq;
    private final byte[] bytes;

    public Leaf(Entry entry) {
        this.stream = entry.event().stream();
        this.seq = entry.event().seq();
        this.bytes = EntryWriter.write(entry);
        // Projections may be handed the entry itself, and a rebuild its bytes.
        assert EntryReader.read(bytes).equals(entry) : "entry " + entry.index() + " does not read back as it was";
    }

    public int length() {
        return bytes.length;
    }

    String stream() {
        return stream;
    }

    int seq() {
        return seq;
    }

    byte[] bytes() {
        return bytes;
    }
}
