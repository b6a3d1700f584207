package org.pitledger.replay.rounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pitledger.replay.terminal.Failure;

/** Threads for work whose results are taken in the order in which it was given, so that their number changes nothing. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private final List<Thread> started = new ArrayList<>();

    /** The thread that gives the work counts as one, since it joins in whenever it would otherwise wait. */
    public Workers(int threads) {
        this.threads = threads;
        for (int number = 1; number < threads; number++) {
            var thread = new Thread(this::work, "replay-" + number);
            thread.setDaemon(true);
            thread.start();
            started.add(thread);
        }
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
        waiting.clear();
        started.forEach(Thread::interrupt);
    }

    private void work() {
        try {
            while (true) {
                waiting.take().run();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void workUntilDone(Future<?> awaited) {
        while (!awaited.isDone()) {
            Runnable task = waiting.poll();
            if (task == null) {
                return;
            }
            task.run();
        }
    }

    /** Work under way. Only a little is, so memory stays bounded. */
    public final class InOrder<T> {
        private final Consumer<T> taker;
        private final Queue<Future<T>> underWay = new ArrayDeque<>();

        private InOrder(Consumer<T> taker) {
            this.taker = taker;
        }

        public void submit(Supplier<T> work) {
            var task = new FutureTask<T>(work::get);
            underWay.add(task);
            waiting.add(task);
            if (underWay.size() > 4 * (threads - 1)) {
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
            Future<T> oldest = underWay.remove();
            workUntilDone(oldest);
            try {
                taker.accept(oldest.get());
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
