package org.pitledger.service.log.tree;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.springframework.dao.TransientDataAccessResourceException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Stores entries together with their part of the tree, under a head sealed with a MAC of the log's key. */
@Repository
class SealedLog {
    private static final int HASH_BYTES = 32;

    private final JdbcClient database;
    private final LogKey key;

    SealedLog(JdbcClient database, LogKey key) {
        this.database = database;
        this.key = key;
    }

    /**
     * The head, if the ledger sealed it and the entries end where it says. This takes no lock: a query that waited for
     * one would see the head of one moment and the entries of another.
     */
    LogHead head() {
        return database.sql("""
                        SELECT origin, size, frontier, seal, (SELECT coalesce(max(index) + 1, 0) FROM log_entry) AS stored,
                            pg_is_in_recovery() AS standby
                        FROM log_head""")
                .query((row, number) -> checked(row))
                .optional()
                .orElseThrow(() -> new Tampering("The log's head was removed from the database."));
    }

    /** The caller holds the lock on the head. */
    LogHead append(LogHead head, List<Leaf> leaves) {
        var growth = new TreeExtension(head.frontier());
        leaves.forEach(leaf -> growth.add(leaf.bytes()));
        LogHead grown = LogHead.of(head.origin(), growth.frontier());
        var edge = ByteBuffer.allocate(HASH_BYTES * grown.edge().size());
        grown.edge().forEach(hash -> edge.put(hash.bytes()));
        database.sql("""
                        WITH entries AS (
                            INSERT INTO log_entry (index, stream, seq, entry, leaf_hash)
                            SELECT :start + number - 1, stream, seq, entry, leaf_hash
                            FROM unnest(:streams, :seqs, :entries, :leafHashes)
                                WITH ORDINALITY AS batch (stream, seq, entry, leaf_hash, number)),
                        nodes AS (
                            INSERT INTO log_node (level, index, hash) SELECT * FROM unnest(:levels, :indexes, :hashes)
                            ON CONFLICT DO NOTHING)
                        UPDATE log_head SET origin = :origin, size = :size, frontier = :edge, seal = :seal""")
                .params(growth.columns())
                .param("streams", leaves.stream().map(Leaf::stream).toArray(String[]::new))
                .param("seqs", leaves.stream().mapToInt(Leaf::seq).toArray())
                .param("entries", leaves.stream().map(Leaf::bytes).toArray(byte[][]::new))
                .param("origin", grown.origin())
                .param("size", grown.size())
                .param("edge", edge.array())
                .param("seal", key.seal(grown.origin(), grown.size(), edge.array()))
                .update();
        return grown;
    }

    private LogHead checked(ResultSet row) throws SQLException {
        if (row.getBoolean("standby")) {
            // It may lag, which would look like a log that was put back.
            throw new TransientDataAccessResourceException("The database is a standby.");
        }
        long size = row.getLong("size");
        long stored = row.getLong("stored");
        byte[] seal = row.getBytes("seal");
        LogHead head = size == 0 && seal == null
                ? LogHead.of(key.verifierKey().name(), Frontier.empty())
                : unsealed(String.valueOf(row.getString("origin")), size, row.getBytes("frontier"), seal);
        if (stored > size) {
            throw new Tampering("Entry %d was added to the database behind the ledger's back.".formatted(stored - 1));
        }
        if (stored < size) {
            throw new Tampering(
                    "The log's end was cut off: it had %d entries, and the database has %d.".formatted(size, stored));
        }
        return head;
    }

    private LogHead unsealed(String origin, long size, byte[] edge, byte @Nullable [] seal) {
        if (!MessageDigest.isEqual(key.seal(origin, size, edge), seal)) {
            throw new Tampering(
                    origin.startsWith(key.verifierKey().name())
                            ? "The log's head does not bear the ledger's seal: entries were added or removed behind its back."
                            : "The log in the database was not sealed with the key in this data folder.");
        }
        List<Hash> hashes = new ArrayList<>();
        for (int at = 0; at < edge.length; at += HASH_BYTES) {
            hashes.add(Hash.fromBytes(Arrays.copyOfRange(edge, at, at + HASH_BYTES)));
        }
        return new LogHead(origin, size, hashes);
    }
}
