package org.pitledger.replay.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;

/** Threads for work whose results are taken in the order in which it was given, so that their number changes nothing. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final BlockingDeque<Runnable> waiting = new LinkedBlockingDeque<>();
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

    /** A queue of work whose results go to the consumer. */
    public <T> OrderedResults<T> inOrder(Consumer<T> consumer) {
        return new OrderedResults<>(consumer, waiting::addLast, waiting::poll, backlog());
    }

    /** As {@link #inOrder}, for work from another queue's consumer. It goes first, while its data is still in cache. */
    public <T> OrderedResults<T> followingOn(Consumer<T> consumer) {
        return new OrderedResults<>(consumer, waiting::addFirst, waiting::poll, backlog());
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

    private int backlog() {
        return 4 * (threads - 1);
    }
}
