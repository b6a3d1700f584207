package org.pitledger.service.log.tree;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.service.platform.storage.DataFolder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Signs the log's head. A checkpoint is on disk before anyone sees it, so no crash can lead to signing a conflicting
 * one. Ed25519 gives one signature for one text, so all nodes with the key make the same checkpoints.
 */
@Component
public class CheckpointSigner {
    private final LogIntegrity integrity;
    private final LogKey key;
    private final DataFolder folder;
    private final JdbcClient database;
    private final TransactionTemplate ownTransaction;
    private final Clock clock;
    private volatile @Nullable KeptCheckpoint newest;

    CheckpointSigner(
            LogIntegrity integrity,
            LogKey key,
            DataFolder folder,
            JdbcClient database,
            PlatformTransactionManager transactions,
            Clock clock) {
        this.integrity = integrity;
        this.key = key;
        this.folder = folder;
        this.database = database;
        this.clock = clock;
        this.newest = KeptCheckpoint.in(folder, key.verifierKey()).orElse(null);
        // Never a caller's transaction, whose entries may yet be rolled back.
        this.ownTransaction = new TransactionTemplate(transactions);
        ownTransaction.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    }

    /** The last checkpoint that this node signed or found in its folder. Needs no query. */
    public Optional<KeptCheckpoint> newest() {
        return Optional.ofNullable(newest);
    }

    /** Signs all that is committed by now, unless that is done, the ledger has halted or it is a trial. */
    public void catchUp() {
        integrity.adoptHalt();
        try {
            if (integrity.haltReason().isEmpty()) {
                ownTransaction.executeWithoutResult(transaction -> signIfGrown());
            }
        } catch (Tampering found) {
            integrity.halt(found.getMessage());
        }
    }

    /** The same checkpoint with an extension line, by which the ledger vouches for something as of that size. */
    public String signAgain(KeptCheckpoint signed, String extension) {
        integrity.requireNoHalt();
        integrity.requireNoTrial();
        Checkpoint plain = signed.checkpoint();
        return key.sign(new Checkpoint(plain.origin(), plain.size(), plain.root(), List.of(extension)));
    }

    private void signIfGrown() {
        if (isSigned(integrity.inspect().checkpoint()) || integrity.isTrial()) {
            return;
        }
        // One signer at a time, on all nodes: those that share a folder must not put an older file over a newer.
        database.sql("SELECT pg_advisory_xact_lock('log_checkpoint'::regclass::oid::bigint)")
                .query()
                .singleRow();
        Optional<KeptCheckpoint> byAnotherNode = keptByAnotherNode();
        Checkpoint now = integrity.inspect().checkpoint();
        byAnotherNode.ifPresent(kept -> integrity.requireGrowth(kept.checkpoint(), now));
        integrity.remember(now);
        if (!isSigned(now) && integrity.haltReason().isEmpty()) {
            keep(new KeptCheckpoint(now, key.sign(now)));
        }
    }

    private boolean isSigned(Checkpoint checkpoint) {
        return newest().filter(kept -> kept.checkpoint().equals(checkpoint)).isPresent();
    }

    private Optional<KeptCheckpoint> keptByAnotherNode() {
        return KeptCheckpoint.noteIn(folder).equals(newest().map(KeptCheckpoint::note))
                ? Optional.empty()
                : KeptCheckpoint.in(folder, key.verifierKey());
    }

    private void keep(KeptCheckpoint signed) {
        try {
            folder.replace(KeptCheckpoint.FILE, signed.note());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        newest = signed;
        OffsetDateTime minute = clock.instant().truncatedTo(ChronoUnit.MINUTES).atOffset(ZoneOffset.UTC);
        database.sql("INSERT INTO log_checkpoint VALUES (?, ?) ON CONFLICT DO NOTHING")
                .params(minute, signed.note())
                .update();
        String firstOfTheDay = minute.toLocalDate() + ".checkpoint";
        if (Files.notExists(folder.resolve("checkpoints").resolve(firstOfTheDay))) {
            DataFolder.at(folder.resolve("checkpoints")).keep(firstOfTheDay, signed.note()::strip);
        }
    }
}
