package org.pitledger.service.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.log.tree.LogIntegrity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads the log. Nothing here hides live cards. */
@Repository
public class Log {

    /** Room for a full batch of ordinary entries. A read stops at the end of the slice that passes it. */
    static final int SOFT_MAX_BYTES = 4 * 1024 * 1024;

    static final int SLICE = 500;

    private final JdbcClient database;
    private final LogIntegrity integrity;

    Log(JdbcClient database, LogIntegrity integrity) {
        this.integrity = integrity;
        this.database = database;
    }

    public long size() {
        return database.sql("SELECT size FROM log_head").query(Long.class).single();
    }

    /** The exact bytes of up to {@code count} entries from {@code start} on. */
    public List<byte[]> leaves(long start, int count) {
        return database.sql("""
                        SELECT entry FROM log_entry
                        WHERE index >= :start AND index < least(:start::numeric + :count, (SELECT size FROM log_head))::bigint
                        ORDER BY index""")
                .param("start", start)
                .param("count", count)
                .query((row, number) -> row.getBytes(1))
                .list();
    }

    /** Like {@link #leaves}, but none that the sealed head does not cover, and fewer where they are large. */
    public List<byte[]> sealedLeaves(long start, int count) {
        List<byte[]> leaves = new ArrayList<>();
        long bytes = 0;
        while (leaves.size() < count && bytes < SOFT_MAX_BYTES) {
            int wanted = Math.min(SLICE, count - leaves.size());
            List<byte[]> slice = leaves(start + leaves.size(), wanted);
            leaves.addAll(slice);
            bytes += slice.stream().mapToLong(leaf -> leaf.length).sum();
            if (slice.size() < wanted) {
                break;
            }
        }
        return leaves.isEmpty() || integrity.vouchesFor(start + leaves.size()) ? leaves : List.of();
    }

    /** One stream's entries in order; none if there is no such stream. */
    public List<Entry> stream(String stream) {
        return stream(stream, 0);
    }

    /** One stream's entries from {@code firstSeq} on. */
    List<Entry> stream(String stream, long firstSeq) {
        return database.sql("""
                        SELECT entry FROM log_entry
                        WHERE stream = ? AND seq >= ? AND index + 0 < (SELECT size FROM log_head) ORDER BY seq""")
                .params(stream, firstSeq)
                .query((row, number) -> EntryReader.read(row.getBytes(1)))
                .list();
    }

    Optional<Long> lastSeq(String stream) {
        return database.sql("SELECT max(seq) FROM log_entry WHERE stream = ?")
                .param(stream)
                .query(Long.class)
                .optional();
    }

    /** Those of the streams that have entries among the log's first {@code size}, read in one query. */
    public Map<String, List<Entry>> streams(Collection<String> streams, long size) {
        Map<String, List<Entry>> found = new HashMap<>();
        if (streams.isEmpty()) {
            return found;
        }
        // The lateral join probes the index once a stream. With "= ANY", stale statistics lead to a scan of the log.
        database.sql("""
                        SELECT name, entry FROM unnest(?) AS name, LATERAL (
                            SELECT entry FROM log_entry
                            WHERE stream = name AND index + 0 < least(?, (SELECT size FROM log_head))
                            ORDER BY seq) AS entries""").param(streams.toArray(String[]::new)).param(size).query(row -> {
            found.computeIfAbsent(row.getString(1), name -> new ArrayList<>()).add(EntryReader.read(row.getBytes(2)));
        });
        return found;
    }
}
