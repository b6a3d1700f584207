package org.pitledger.service.log.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LogFact;
import org.pitledger.schemas.events.LogFact.RestoreAccepted;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.DurableTransactions;
import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Resumes the ledger after a real loss, or with a new key. It takes the entries as they stand, and records that it did
 * so in the first entry of a new origin. The database changes first and the folder last, so an interrupted run leaves a
 * halted ledger, and can be repeated.
 */
public final class RestoreAcceptance {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("'/restored-'uuuuMMdd'T'HHmmss.SSS'Z'").withZone(ZoneOffset.UTC);

    private final DataFolder folder;
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Instant now;

    /** Takes the login of the tables' owner. No node may be running. */
    public RestoreAcceptance(DataFolder folder, DatabaseLogin owner, Instant now) {
        DataSource connections = owner.connections();
        this.folder = folder;
        this.database = JdbcClient.create(connections);
        this.transaction = new TransactionTemplate(new DurableTransactions(connections));
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
    }

    /** Gives the log's new checkpoint; or nothing where it keeps its key and has lost nothing, so needs no new origin. */
    public Optional<Checkpoint> accept(String reason, boolean newKey) {
        if (folder.isTrial()) {
            throw new StartFailure("%s is a trial, which signs nothing; restore without --trial into an empty folder."
                    .formatted(folder.path()));
        }
        if (!newKey && Files.notExists(folder.resolve(LogKey.SECRET_FILE))) {
            throw new StartFailure("There is no key %s. Put back its backup; or, if it is lost, add --new-key."
                    .formatted(folder.resolve(LogKey.SECRET_FILE)));
        }
        LogKey key = newKey ? LogKey.generate() : LogKey.in(folder);
        try {
            Optional<Checkpoint> begun =
                    requireNonNull(transaction.execute(status -> rebuildTree(reason, key, newKey)));
            if (begun.isPresent()) {
                if (newKey) {
                    key.saveIn(folder);
                }
                folder.replace(KeptCheckpoint.FILE, key.sign(begun.get()));
                Files.deleteIfExists(folder.resolve(Halt.FILE));
            }
            return begun;
        } catch (Tampering found) {
            throw new StartFailure(
                    found.getMessage() + " No log can go on from there; restore a whole backup first.", found);
        } catch (IOException | UncheckedIOException | DataAccessException e) {
            throw new StartFailure(
                    "The restore was not accepted (%s); mend that and run this again."
                            .formatted(
                                    NestedExceptionUtils.getMostSpecificCause(e).getMessage()),
                    e);
        }
    }

    private Optional<Checkpoint> rebuildTree(String reason, LogKey key, boolean newKey) {
        database.sql("LOCK log_head").update();
        Frontier frontier = TreeRebuild.in(database);
        var log = new SealedLog(database, key);
        if (!newKey && isWhole(log, key, frontier)) {
            return Optional.empty();
        }
        String origin = key.verifierKey().name() + (newKey ? "" : STAMP.format(now));
        var accepted = new RestoreAccepted(
                reason,
                origin,
                key.verifierKey().text(),
                firstLineOf(LogKey.PUBLIC_FILE),
                KeptCheckpoint.noteIn(folder).orElse(null),
                firstLineOf(Halt.FILE));
        int seq = database.sql("SELECT count(*) FROM log_entry WHERE stream = ?")
                .param(LogFact.STREAM)
                .query(Integer.class)
                .single();
        var event = new Event(LogFact.STREAM, seq, now.atOffset(ZoneOffset.UTC), accepted);
        database.sql("INSERT INTO log_head (size) VALUES (0) ON CONFLICT DO NOTHING")
                .update();
        // Projections' rows may come from entries that are gone. The next start rebuilds them.
        database.sql("UPDATE projection SET state = 'retired', retired_at = now() WHERE state <> 'retired'")
                .update();
        var leaf = new Leaf(new Entry(frontier.size(), now, "operator", event, null));
        return Optional.of(
                log.append(LogHead.of(origin, frontier), List.of(leaf)).checkpoint());
    }

    private boolean isWhole(SealedLog log, LogKey key, Frontier rehashed) {
        try {
            return new LogIntegrity(log, new StoredTree(database), folder, key)
                    .inspect()
                    .edge()
                    .equals(rehashed.hashes());
        } catch (Tampering | StartFailure notSo) {
            return false;
        }
    }

    private @Nullable String firstLineOf(String name) {
        try {
            return new String(Files.readAllBytes(folder.resolve(name)), UTF_8)
                    .lines()
                    .findFirst()
                    .orElse(null);
        } catch (NoSuchFileException none) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
