package org.pitledger.replay.rounds;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.Failure;

/**
 * A bounded queue of parallel work. The consumer gets the results one at a time and in order, on the thread that
 * completes them, whose cache still holds them. After a fault it gets no more.
 */
public final class OrderedResults<T> {
    private final Consumer<T> consumer;
    private final Consumer<Runnable> toWorkers;
    private final Supplier<@Nullable Runnable> fromWorkers;
    private final int backlog;

    /** A piece of work stays here until the consumer has finished with it. */
    private final Queue<Future<T>> underWay = new ArrayDeque<>();

    private boolean taking;
    private @Nullable Throwable fault;

    OrderedResults(
            Consumer<T> consumer, Consumer<Runnable> toWorkers, Supplier<@Nullable Runnable> fromWorkers, int backlog) {
        this.consumer = consumer;
        this.toWorkers = toWorkers;
        this.fromWorkers = fromWorkers;
        this.backlog = backlog;
    }

    /** Throws what earlier work, or the consumer, has thrown. */
    public void submit(Supplier<T> work) {
        var task = new FutureTask<T>(work::get);
        synchronized (this) {
            underWay.add(task);
        }
        toWorkers.accept(() -> {
            task.run();
            takeWhatIsReady();
        });
        joinInUntilLeft(backlog);
    }

    /** Waits until all that was submitted has been taken, or throws the first fault. */
    public void finish() {
        joinInUntilLeft(0);
    }

    private void joinInUntilLeft(int most) {
        while (hasOver(most)) {
            Runnable task = fromWorkers.get();
            if (task == null) {
                awaitATakingIfOver(most);
            } else {
                task.run();
            }
        }
    }

    private synchronized boolean hasOver(int most) {
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault != null) {
            throw fault instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(fault);
        }
        return underWay.size() > most;
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private synchronized void awaitATakingIfOver(int most) {
        try {
            if (hasOver(most)) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Failure.of("Interrupted.");
        }
    }

    private void takeWhatIsReady() {
        for (Future<T> ready = claimOldest(); ready != null; ready = claimOldest()) {
            try {
                consumer.accept(ready.get());
                release(null);
            } catch (ExecutionException e) {
                release(e.getCause());
            } catch (InterruptedException | RuntimeException | Error e) {
                release(e);
            }
        }
    }

    private synchronized @Nullable Future<T> claimOldest() {
        Future<T> oldest = underWay.peek();
        if (taking || fault != null || oldest == null || !oldest.isDone()) {
            return null;
        }
        taking = true;
        return oldest;
    }

    private synchronized void release(@Nullable Throwable thrown) {
        underWay.remove();
        taking = false;
        fault = thrown;
        notifyAll();
    }
}
