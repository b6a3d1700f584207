package org.pitledger.service.log.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.json.JsonMapper;

/** Copies an embedded ledger, running or stopped, into one zip file. The file appears whole or not at all. */
public final class Backup {
    private static final int BUFFER_BYTES = 64 * 1024;

    private Backup() {}

    public static BackupManifest make(DataFolder folder, Path file, Clock clock) {
        if (Files.exists(file)) {
            throw new StartFailure("%s is there already; give the backup a new name.".formatted(file));
        }
        Path place = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(place) || !Files.isWritable(place)) {
            throw new StartFailure("%s is no folder that you can write to; name another.".formatted(place));
        }
        try {
            // Private from the start: it holds the signing key.
            Path temporary = Files.createTempFile(place, ".backup", ".draft");
            temporary.toFile().deleteOnExit();
            try {
                BackupManifest manifest = write(folder, temporary, clock);
                DataFolder.flush(temporary);
                Files.move(temporary, file);
                DataFolder.flush(place);
                return manifest;
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException | SQLException | DataAccessException e) {
            throw new StartFailure(
                    "No backup was made: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
    }

    private static BackupManifest write(DataFolder folder, Path to, Clock clock) throws IOException, SQLException {
        DatabaseLogin running = EmbeddedPostgres.runningIn(folder).orElse(null);
        if (running != null) {
            return write(folder, running, to, clock);
        }
        try (EmbeddedPostgres server = EmbeddedPostgres.start(folder)) {
            return write(folder, server.superuser(), to, clock);
        }
    }

    private static BackupManifest write(DataFolder folder, DatabaseLogin server, Path to, Clock clock)
            throws IOException, SQLException {
        // Before the tables: a checkpoint newer than they are would look like a rolled-back log.
        Map<String, byte[]> keys = keys(folder);
        try (var tables = new TableSnapshot(server.to(Database.EMBEDDED_NAME));
                var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to), BUFFER_BYTES))) {
            var manifest = new BackupManifest(
                    clock.instant(),
                    tables.entries(),
                    tables.schema(),
                    List.copyOf(keys.keySet()),
                    tables.names(),
                    tables.sequences());
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(BackupManifest.NAME));
            zip.write(JsonMapper.shared().writeValueAsBytes(manifest));
            for (var key : keys.entrySet()) {
                zip.putNextEntry(new ZipEntry(BackupManifest.placeOfKey(key.getKey())));
                zip.write(key.getValue());
            }
            var rows = new BufferedOutputStream(zip, BUFFER_BYTES);
            for (String table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(BackupManifest.placeOfTable(table)));
                tables.copyOut(table, rows);
                rows.flush();
            }
            return manifest;
        }
    }

    private static Map<String, byte[]> keys(DataFolder folder) throws IOException {
        Map<String, byte[]> keys = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.path())) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (BackupManifest.isKey(name)
                        && Files.isRegularFile(file)
                        && Files.size(file) <= BackupManifest.MAX_KEY_BYTES) {
                    keys.put(name, Files.readAllBytes(file));
                }
            }
        }
        return keys;
    }
}
