package org.pitledger.service.recording.kafka;

import java.util.HexFormat;
import java.util.List;
import org.pitledger.proofs.Hash;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;

/** An entry, with the exact bytes that the log holds. */
@SuppressWarnings("ArrayRecordComponent")
record LogLeaf(Entry entry, byte[] bytes) {
    private static final int ID_BYTES = 8;

    static List<LogLeaf> of(List<byte[]> leaves) {
        return leaves.stream()
                .map(bytes -> new LogLeaf(EntryReader.read(bytes), bytes))
                .toList();
    }

    String stream() {
        return entry.event().stream();
    }

    /** The index alone would not do: after an older backup is restored, another entry takes it. */
    String id() {
        return entry.index() + "-" + HexFormat.of().formatHex(Hash.leaf(bytes).bytes(), 0, ID_BYTES);
    }
}
