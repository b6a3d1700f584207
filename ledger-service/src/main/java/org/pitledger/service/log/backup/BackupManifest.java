package org.pitledger.service.log.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * The first file of a backup, which says what the rest must be.
 *
 * @param schema the last migration that the tables had been through
 * @param keys the data folder's files
 * @param sequences the last value of each
 */
public record BackupManifest(
        Instant madeAt,
        long entries,
        String schema,
        List<String> keys,
        List<String> tables,
        Map<String, Long> sequences) {
    static final String NAME = "pit-ledger-backup.json";
    static final int MAX_KEY_BYTES = 64 * 1024;

    static String placeOfKey(String name) {
        return "keys/" + name;
    }

    static String placeOfTable(String name) {
        return "tables/" + name;
    }

    /** Leaves out the database with its passwords, the demo's broker, and temporary files. */
    static boolean isKey(String name) {
        return name.matches("\\w[\\w.-]*") && !name.matches("(postgres|kafka).*|.*\\.(password|lock|zip)");
    }
}
