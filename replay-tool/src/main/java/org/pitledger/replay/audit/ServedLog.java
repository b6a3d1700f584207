package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.LogOutline;

/** The log of a running ledger. */
final class ServedLog implements LogSource {
    private static final String CHECKPOINT = "/log/checkpoint";

    private final LedgerClient ledger;
    private final LogFeed logFeed;
    private final Instant start;
    private final String note;
    private final Checkpoint checkpoint;
    private final LogOutline outline;

    /** Asks in an order in which each answer covers the one before, however busy the floor is. */
    ServedLog(LedgerClient ledger, VerifierKey key, Instant now, AuditFindings findings) {
        this.ledger = ledger;
        this.logFeed = new LogFeed(ledger);
        this.start = now;
        long held = logFeed.size();
        this.note = new String(ledger.get(CHECKPOINT).body(), UTF_8);
        try {
            this.checkpoint = Checkpoint.open(note, key);
        } catch (ProofException e) {
            throw Failure.ofProof("The audit FAILS at the ledger's newest checkpoint: " + e.getMessage() + ".");
        }
        this.outline = ServedJson.read(ledger, "/log/outline", LogOutline.class);
        if (held > checkpoint.size()) {
            findings.fault(("Entry %d is in the log, but the ledger did not sign it: it was added behind its back, or"
                            + " just as it halted.")
                    .formatted(checkpoint.size()));
        }
    }

    @Override
    public String note() {
        return note;
    }

    @Override
    public Checkpoint checkpoint() {
        return checkpoint;
    }

    @Override
    public LogOutline outline() {
        return outline;
    }

    @Override
    public Optional<Instant> time() {
        return Optional.of(start);
    }

    /** The next page is on its way while the reader has this one. */
    @Override
    public void read(Predicate<LogFeed.Page> reader) {
        ExecutorService fetcher = Executors.newSingleThreadExecutor();
        try {
            LogFeed.Page page = fetch(0, fetcher).join();
            while (!page.leaves().isEmpty()) {
                CompletableFuture<LogFeed.Page> next =
                        fetch(page.start() + page.leaves().size(), fetcher);
                if (!reader.test(page)) {
                    return;
                }
                page = next.join();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            fetcher.shutdownNow();
        }
    }

    @Override
    public Optional<String> firstChanged(List<Frontier> pageStarts) {
        return new FirstChange(ledger, checkpoint).inWords(pageStarts);
    }

    private CompletableFuture<LogFeed.Page> fetch(long start, ExecutorService fetcher) {
        return CompletableFuture.supplyAsync(
                () -> start < checkpoint.size()
                        ? logFeed.page(start, checkpoint.size())
                        : new LogFeed.Page(start, List.of()),
                fetcher);
    }
}
