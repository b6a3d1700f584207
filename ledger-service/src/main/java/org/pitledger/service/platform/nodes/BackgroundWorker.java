package org.pitledger.service.platform.nodes;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** Standing work on a thread of its own, which is begun again after any failure for as long as the node runs. */
public abstract class BackgroundWorker implements SmartLifecycle {
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

    private final Logger log = LoggerFactory.getLogger(getClass());
    private final String task;
    private final CountDownLatch toldToStop = new CountDownLatch(1);
    private volatile @Nullable Thread thread;
    private volatile @Nullable String trouble;

    /** Takes what it does, as the subject of a sentence. */
    protected BackgroundWorker(String task) {
        this.task = task;
    }

    /** Does some of the work, or goes on for as long as {@link #isRunning}. */
    protected abstract void work() throws Exception;

    @Override
    public void start() {
        Thread started = new Thread(this::run, getClass().getSimpleName());
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    @Override
    public void stop() {
        toldToStop.countDown();
        Thread running = thread;
        if (running != null && !awaitEnd(running)) {
            running.interrupt();
            awaitEnd(running);
        }
    }

    /** Side by side, since with Kafka away each worker would take its whole time. */
    @Override
    public void stop(Runnable stopped) {
        Runnable stopping = () -> {
            try {
                stop();
            } finally {
                stopped.run();
            }
        };
        new Thread(stopping).start();
    }

    @Override
    public final boolean isRunning() {
        return thread != null && toldToStop.getCount() > 0;
    }

    /** Before the web server starts, and after it has stopped. */
    @Override
    public int getPhase() {
        return 0;
    }

    /** Why the last try failed, until one goes well. */
    public final Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    protected final void rest(Duration time) throws InterruptedException {
        toldToStop.await(time.toMillis(), TimeUnit.MILLISECONDS);
    }

    protected final void wentWell() {
        if (trouble != null) {
            trouble = null;
            log.warn("{} goes on again.", task);
        }
    }

    /** Tells of a trouble once however long it lasts, and rests. */
    protected final void wentWrong(Exception failure) throws InterruptedException {
        String cause = FailureText.fitToLog(failure);
        if (trouble == null && isRunning()) {
            log.warn("{} is held up, and will be tried until it works: {}", task, cause);
        }
        trouble = cause;
        rest(RETRY_DELAY);
    }

    /** Only an {@link Error} ends the thread early, and only a new start mends that. */
    final boolean hasDied() {
        Thread started = thread;
        return isRunning() && started != null && started.getState() == Thread.State.TERMINATED;
    }

    final String task() {
        return task;
    }

    private void run() {
        try {
            while (isRunning()) {
                tryOnce();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void tryOnce() throws InterruptedException {
        try {
            work();
        } catch (InterruptedException stopped) {
            throw stopped;
        } catch (Exception failure) {
            wentWrong(failure);
        }
    }

    private static boolean awaitEnd(Thread running) {
        try {
            running.join(STOP_TIMEOUT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !running.isAlive();
    }
}
