package org.pitledger.service.platform.nodes;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** A long-running task on its own thread, retried after any failure for as long as the node runs. */
public abstract class BackgroundWorker implements SmartLifecycle {
    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

    private final Logger log = LoggerFactory.getLogger(getClass());
    private final String task;
    private final CountDownLatch stopRequested = new CountDownLatch(1);
    private volatile @Nullable Thread thread;
    private volatile @Nullable String lastError;

    /** {@code task} names the work, as the subject of a sentence. */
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
        stopRequested.countDown();
        Thread running = thread;
        if (running != null && !awaitEnd(running)) {
            running.interrupt();
            awaitEnd(running);
        }
    }

    /** Workers stop in parallel, since with Kafka down each would use its whole time-out. */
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
        return thread != null && stopRequested.getCount() > 0;
    }

    /** Starts before the web server, and stops after it. */
    @Override
    public int getPhase() {
        return 0;
    }

    /** Why the last attempt failed, until one succeeds. */
    public final Optional<String> lastError() {
        return Optional.ofNullable(lastError);
    }

    protected final void pause(Duration time) throws InterruptedException {
        stopRequested.await(time.toMillis(), TimeUnit.MILLISECONDS);
    }

    protected final void succeeded() {
        if (lastError != null) {
            lastError = null;
            log.warn("{} goes on again.", task);
        }
    }

    /** Logs a failure once however long it lasts, and pauses before the retry. */
    protected final void failed(Exception failure) throws InterruptedException {
        String cause = FailureText.safeToLog(failure);
        if (lastError == null && isRunning()) {
            log.warn("{} is held up, and will be tried until it works: {}", task, cause);
        }
        lastError = cause;
        pause(RETRY_DELAY);
    }

    /** Only an {@link Error} ends the thread early, and only a restart fixes that. */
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
            failed(failure);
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
