package org.pitledger.replay.rounds;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pitledger.replay.terminal.Failure;

/** Threads for work whose results are taken in the order in which it was given, so that their number changes nothing. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool;

    public Workers(int threads) {
        this.threads = threads;
        this.pool = Executors.newFixedThreadPool(threads);
    }

    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** A queue of work for one thread to fill. That same thread gives the results to the taker. */
    public <T> InOrder<T> inOrder(Consumer<T> taker) {
        return new InOrder<>(taker);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** Work under way. Only a little is, so memory stays bounded. */
    public final class InOrder<T> {
        private final Consumer<T> taker;
        private final Queue<Future<T>> underWay = new ArrayDeque<>();

        private InOrder(Consumer<T> taker) {
            this.taker = taker;
        }

        public void submit(Supplier<T> work) {
            underWay.add(pool.submit(work::get));
            if (underWay.size() > 2 * threads) {
                takeOldest();
            }
        }

        /** Waits for all that was submitted. */
        public void finish() {
            while (!underWay.isEmpty()) {
                takeOldest();
            }
        }

        private void takeOldest() {
            try {
                taker.accept(underWay.remove().get());
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Failure.of("Interrupted.");
            }
        }
    }
}
