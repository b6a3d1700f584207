package org.pitledger.service.log.tree;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Hash;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EntryReader;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A row of the log as read from the database, not yet verified. */
final class StoredEntry {
    private static final int ROWS_AT_ONCE = 512;

    private final long index;
    private final String stream;
    private final int seq;
    private final byte[] bytes;
    private final byte @Nullable [] leafHash;

    private StoredEntry(ResultSet row) throws SQLException {
        this.index = row.getLong("index");
        this.stream = row.getString("stream");
        this.seq = row.getInt("seq");
        this.bytes = row.getBytes("entry");
        this.leafHash = row.getBytes("leaf_hash");
    }

    /** Hands over the rows from {@code start} up to, not including, {@code end}, none of which may be missing. */
    static void forEach(JdbcClient database, long start, long end, Consumer<StoredEntry> taker) {
        for (long from = start; from < end; from += ROWS_AT_ONCE) {
            read(database, from, Math.min(end, from + ROWS_AT_ONCE)).forEach(taker);
        }
    }

    private static List<StoredEntry> read(JdbcClient database, long start, long end) {
        List<StoredEntry> rows = database.sql("SELECT * FROM log_entry WHERE index >= ? AND index < ? ORDER BY index")
                .params(start, end)
                .query((row, number) -> new StoredEntry(row))
                .list();
        for (int i = 0; i < end - start; i++) {
            if (i == rows.size() || rows.get(i).index != start + i) {
                throw new Tampering("Entry %d is missing from the database.".formatted(start + i));
            }
        }
        return rows;
    }

    byte[] bytes() {
        return bytes;
    }

    void requireHash(Hash hash) {
        if (!Arrays.equals(leafHash, hash.bytes())) {
            throw changed();
        }
    }

    /** The tree covers only the bytes, and a row filed under another stream would drop out of its round unseen. */
    void requireMatchingStream() {
        try {
            Entry entry = EntryReader.read(bytes);
            if (entry.index() != index
                    || entry.event().seq() != seq
                    || !entry.event().stream().equals(stream)) {
                throw new Tampering("Entry %d was moved in the database.".formatted(index));
            }
        } catch (Refusal unreadable) {
            throw changed();
        }
    }

    private Tampering changed() {
        return new Tampering("Entry %d was changed in the database.".formatted(index));
    }
}
