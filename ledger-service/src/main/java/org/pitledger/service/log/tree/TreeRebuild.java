package org.pitledger.service.log.tree;

import org.pitledger.proofs.Frontier;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Rebuilds the stored tree from the entries as they stand. It needs the tables' owner, and a transaction. */
final class TreeRebuild {
    private TreeRebuild() {}

    static Frontier in(JdbcClient database) {
        long size = database.sql("SELECT coalesce(max(index) + 1, 0) FROM log_entry")
                .query(Long.class)
                .single();
        database.sql("TRUNCATE log_node").update();
        database.sql("ALTER TABLE log_entry DISABLE TRIGGER append_only").update();
        Frontier frontier = Frontier.empty();
        while (frontier.size() < size) {
            var growth = new TreeExtension(frontier);
            long end = Math.min(size, frontier.size() + BackgroundVerifier.PAGE);
            StoredEntry.forEach(database, frontier.size(), end, entry -> {
                entry.requireMatchingStream();
                growth.add(entry.bytes());
            });
            database.sql("""
                            WITH leaves AS (
                                UPDATE log_entry SET leaf_hash = hash
                                FROM unnest(:leafHashes) WITH ORDINALITY AS batch (hash, number)
                                WHERE index = :start + number - 1 AND leaf_hash IS DISTINCT FROM hash
                                  AND index >= :start AND index < :end)
                            INSERT INTO log_node (level, index, hash) SELECT * FROM unnest(:levels, :indexes, :hashes)""").params(growth.columns()).param("end", end).update();
        }
        database.sql("ALTER TABLE log_entry ENABLE TRIGGER append_only").update();
        return frontier;
    }
}
