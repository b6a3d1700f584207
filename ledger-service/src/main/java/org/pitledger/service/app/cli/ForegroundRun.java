package org.pitledger.service.app.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pitledger.service.Ledger;

/** Runs a ledger until the process is told to end, and stops its database with it, even in mid-start. */
final class ForegroundRun {

    private ForegroundRun() {}

    static void run(Supplier<Ledger> start, Consumer<Ledger> announce) {
        CompletableFuture<Void> stopRequested = new CompletableFuture<>();
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stopRequested.complete(null);
            stopped.join();
        }));
        try (Ledger ledger = start.get()) {
            if (!stopRequested.isDone()) {
                announce.accept(ledger);
            }
            stopRequested.join();
        } catch (RuntimeException e) {
            // A start that Ctrl-C cut short has not failed.
            if (!stopRequested.isDone()) {
                throw e;
            }
        } finally {
            stopped.complete(null);
        }
    }
}
