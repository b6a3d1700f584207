package org.pitledger.service.log.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.SavedText;
import org.pitledger.service.log.tree.KeptCheckpoint;
import org.pitledger.service.log.tree.LogKey;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/**
 * Puts a backup into a data folder. The new database is built beside any old one, which is moved aside only when all
 * has gone well. The newest available checkpoint stays in force, so a backup that lacks entries cannot pass unnoticed.
 */
public final class BackupRestore {
    private BackupRestore() {}

    /** Also takes a checkpoint that somebody kept, which may be newer than the backup. */
    public static Outcome into(DataFolder folder, Path file, @Nullable Path checkpoint) {
        try (var backup = new BackupFile(file)) {
            BackupManifest manifest = backup.manifest();
            Map<String, String> keys = backup.keys(manifest);
            VerifierKey key = keyOfBoth(folder, keys);
            if (folder.isTrial()) {
                markAsTrial(folder);
            }
            Optional<KeptCheckpoint> newest = newestCheckpoint(folder, keys, checkpoint, key);
            try (EmbeddedPostgres staging = EmbeddedPostgres.startStaging(folder)) {
                load(backup, manifest, staging, folder);
                for (var kept : keys.entrySet()) {
                    // What the folder still has is as new as the backup's, or newer.
                    if (Files.notExists(folder.resolve(kept.getKey()))) {
                        folder.replace(kept.getKey(), kept.getValue());
                    }
                }
                if (newest.isPresent()) {
                    folder.replace(KeptCheckpoint.FILE, newest.get().note());
                }
                long signed = newest.map(kept -> kept.checkpoint().size()).orElse(0L);
                return new Outcome(manifest, Math.max(0, signed - manifest.entries()), staging.promote());
            }
        } catch (IOException | SQLException | DataAccessException e) {
            String cause =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            throw new StartFailure(
                    "%s was not restored (%s); it must be a whole file from bin/ledger backup, with room on the disk."
                            .formatted(file, cause.lines().findFirst().orElse("")),
                    e);
        }
    }

    /** Before any key is there, so that no start of this folder can sign, with or without a flag. */
    private static void markAsTrial(DataFolder folder) throws IOException {
        if (Files.notExists(folder.resolve(DataFolder.TRIAL_FILE))
                && (Files.exists(folder.resolve(LogKey.SECRET_FILE)) || EmbeddedPostgres.isIn(folder.path()))) {
            throw new StartFailure(
                    "%s holds a real ledger; give the trial an empty folder with --data.".formatted(folder.path()));
        }
        folder.replace(DataFolder.TRIAL_FILE, "This copy records and signs nothing. See docs/backup.md.\n");
    }

    private static void load(BackupFile backup, BackupManifest manifest, EmbeddedPostgres staging, DataFolder folder)
            throws IOException, SQLException {
        Database.createTables(
                DatabaseLogins.provide(staging.superuser(), Database.EMBEDDED_NAME, folder), manifest.schema());
        try (var tables = new TableSnapshot(staging.superuser().to(Database.EMBEDDED_NAME))) {
            if (!manifest.tables().containsAll(tables.names())) {
                throw new IOException("it lacks some of a ledger's tables");
            }
            // A table that somebody added to the database by hand has no place to go.
            List<String> known = tables.names();
            for (String table : manifest.tables()) {
                InputStream rows = backup.table(table);
                if (known.contains(table)) {
                    tables.replace(table, rows);
                }
            }
            manifest.sequences().forEach(tables::setSequence);
            tables.commit();
        }
    }

    private static VerifierKey keyOfBoth(DataFolder folder, Map<String, String> keys) throws IOException {
        String backedUp = keys.getOrDefault(LogKey.PUBLIC_FILE, "").strip();
        Path present = folder.resolve(LogKey.PUBLIC_FILE);
        if (Files.exists(present) && !text(present).strip().equals(backedUp)) {
            throw new StartFailure(
                    "%s holds a ledger with another key than the backup's; name an empty folder with --data."
                            .formatted(folder.path()));
        }
        try {
            return VerifierKey.parse(backedUp);
        } catch (IllegalArgumentException | ProofException e) {
            throw new IOException("its " + LogKey.PUBLIC_FILE + " is no key");
        }
    }

    private static Optional<KeptCheckpoint> newestCheckpoint(
            DataFolder folder, Map<String, String> keys, @Nullable Path given, VerifierKey key) throws IOException {
        List<KeptCheckpoint> found = new ArrayList<>();
        Path present = folder.resolve(KeptCheckpoint.FILE);
        if (Files.exists(present)) {
            found.add(open(text(present), present.toString(), key));
        }
        if (given != null) {
            found.add(open(asServed(given), given.toString(), key));
        }
        String backedUp = keys.get(KeptCheckpoint.FILE);
        if (backedUp != null) {
            found.add(open(backedUp, "The backup's " + KeptCheckpoint.FILE, key));
        }
        return found.stream()
                .max(Comparator.comparingLong(kept -> kept.checkpoint().size()));
    }

    private static KeptCheckpoint open(String note, String name, VerifierKey key) {
        try {
            return new KeptCheckpoint(Checkpoint.open(note, key), note);
        } catch (ProofException e) {
            throw new StartFailure("%s is no checkpoint of this ledger: %s.".formatted(name, e.getMessage()), e);
        }
    }

    /** Mail and editors change a checkpoint's encoding, and the space around its lines. */
    private static String asServed(Path file) throws IOException {
        try (InputStream saved = Files.newInputStream(file)) {
            String text = new String(SavedText.ofFile(saved).readNBytes(BackupManifest.MAX_KEY_BYTES), UTF_8);
            return text.replace("\uFEFF", "")
                    .strip()
                    .lines()
                    .map(line -> line.strip() + "\n")
                    .collect(joining());
        } catch (Refusal otherKind) {
            throw new StartFailure("%s is no checkpoint, which is plain text.".formatted(file), otherKind);
        }
    }

    private static String text(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(BackupManifest.MAX_KEY_BYTES), UTF_8);
        }
    }

    /**
     * What a restore did.
     *
     * @param lacking how many entries the ledger is known to have signed that the backup does not hold
     * @param setAside where the folder's earlier database went, if it had one
     */
    public record Outcome(BackupManifest backup, long lacking, Optional<Path> setAside) {}
}
