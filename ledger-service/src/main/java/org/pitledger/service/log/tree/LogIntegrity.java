package org.pitledger.service.log.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.storage.DataFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Checks the log before every append and every signature. It remembers the longest log that this node has seen
 * committed, and halts the ledger when the database holds anything but a sealed continuation of that.
 */
@Component
public class LogIntegrity {
    public static final String TRIAL = "This is a trial of a backup, which records and signs nothing.";

    /** The error code of an append that a halted ledger refuses. */
    private static final String HALTED = "log-halted";

    private static final Logger LOG = LoggerFactory.getLogger(LogIntegrity.class);

    private final SealedLog log;
    private final StoredTree tree;
    private final DataFolder folder;
    private final long readableSize;
    private volatile Checkpoint known;
    private volatile @Nullable String reason;

    LogIntegrity(SealedLog log, StoredTree tree, DataFolder folder, LogKey key) {
        this.log = log;
        this.tree = tree;
        this.folder = folder;
        this.known = KeptCheckpoint.in(folder, key.verifierKey())
                .map(KeptCheckpoint::checkpoint)
                .orElseGet(() -> new Checkpoint(key.verifierKey().name(), 0, Hash.EMPTY_ROOT));
        this.readableSize = folder.isTrial() ? known.size() : Long.MAX_VALUE;
        adoptHalt();
    }

    /** Why the ledger has halted, if it has: a plain sentence. */
    public Optional<String> haltReason() {
        return Optional.ofNullable(reason);
    }

    /** Adds the leaves made for the log's present size, and gives its new size. The caller holds the head's lock. */
    public long append(LongFunction<List<Leaf>> leavesFrom) {
        LogHead head = head();
        List<Leaf> leaves = leavesFrom.apply(head.size());
        if (leaves.isEmpty()) {
            return head.size();
        }
        requireNoTrial();
        LogHead grown = log.append(head, leaves);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                remember(grown.checkpoint());
            }
        });
        return grown.size();
    }

    /** Whether the log's first {@code size} entries were written by the ledger. It seldom needs to ask the database. */
    public boolean vouchesFor(long size) {
        try {
            return size <= known.size() || size <= inspect().size();
        } catch (Tampering found) {
            halt(found.getMessage());
            return false;
        }
    }

    /** Halts the ledger, and returns the refusal to throw. The first reason is kept. */
    public synchronized RequestRefused halt(String sentence) {
        if (reason == null) {
            stop(sentence);
            try {
                new Halt(known, sentence).saveIn(folder);
            } catch (IOException e) {
                LOG.error("The halt could not be noted in {}: {}", folder.path(), e.toString());
            }
        }
        return refusal(haltReason().orElse(sentence));
    }

    public boolean isTrial() {
        return folder.isTrial();
    }

    /** Where the log ends for its followers. A trial cannot sign, and an audit fails answers that rest on unsigned entries. */
    public long readableSize() {
        return readableSize;
    }

    /** A trial has the real key, so whatever it added and signed would be a fork of the real log. */
    void requireNoTrial() {
        if (isTrial()) {
            throw RequestRefused.conflict("trial", TRIAL + " Use the real ledger.");
        }
    }

    void requireNoHalt() {
        haltReason().ifPresent(why -> {
            throw refusal(why);
        });
    }

    /** The head, if the log passes its checks and is not halted. */
    private LogHead head() {
        requireNoHalt();
        try {
            return inspect();
        } catch (Tampering found) {
            throw halt(found.getMessage());
        }
    }

    /** Like {@link #head}, but it checks even while halted, and throws what it finds without halting. */
    LogHead inspect() {
        // Read before the head: what is learned later may be newer than the head that was read.
        Checkpoint earlier = known;
        LogHead head = log.head();
        requireGrowth(earlier, head.checkpoint());
        return head;
    }

    void requireGrowth(Checkpoint earlier, Checkpoint now) {
        if (now.size() < earlier.size()) {
            throw new Tampering("The database was put back to an older state: the log had %d entries, and has %d."
                    .formatted(earlier.size(), now.size()));
        }
        if (earlier.size() == 0 || earlier.equals(now)) {
            return;
        }
        if (!earlier.origin().equals(now.origin())) {
            throw new Tampering("The database holds the log %s, and this node follows %s."
                    .formatted(now.origin(), earlier.origin()));
        }
        try {
            now.verifyGrewFrom(earlier, tree.consistency(earlier.size(), now.size()));
        } catch (ProofException e) {
            throw new Tampering("The log in the database does not begin with the %d entries that the ledger knows."
                    .formatted(earlier.size()));
        }
    }

    /** Remembers a committed head. */
    synchronized void remember(Checkpoint committed) {
        if (committed.size() > known.size()) {
            known = committed;
        }
    }

    /** Adopts a halt from an earlier run, or from another node in this folder, unless a restore was accepted since. */
    final synchronized void adoptHalt() {
        if (reason == null) {
            Halt.in(folder)
                    .filter(halt -> halt.known().origin().equals(known.origin()))
                    .ifPresent(halt -> {
                        remember(halt.known());
                        stop(halt.reason());
                    });
        }
    }

    synchronized void lift() throws IOException {
        Files.deleteIfExists(folder.resolve(Halt.FILE));
        reason = null;
    }

    private void stop(String sentence) {
        reason = sentence;
        LOG.error("{}", refusal(sentence).getMessage());
    }

    private static RequestRefused refusal(String reason) {
        return new RequestRefused(
                        RequestRefused.Kind.UNAVAILABLE,
                        HALTED,
                        "The ledger has halted, and records nothing. " + reason + " Put the right data back, or"
                                + " after a real loss run bin/ledger accept-restore.")
                .retryAfter(Duration.ofMinutes(1));
    }
}
