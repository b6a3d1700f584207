package org.pitledger.service.platform.storage;

import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/**
 * One reading of the database that gauges or probes share. Monitoring must answer when the database does not, so the
 * query runs on a thread of its own, one at a time. Callers wait for it up to a time-out, and not at all after a failure.
 */
public final class CachedReading<T> {
    private static final Logger LOG = LoggerFactory.getLogger(CachedReading.class);
    private static final Duration MAX_AGE = Duration.ofSeconds(1);

    /** A scrape takes a few readings in turn, and Prometheus gives it ten seconds. */
    private static final Duration GAUGE_TIMEOUT = Duration.ofSeconds(2);

    private final Supplier<T> query;
    private final Duration timeout;
    private CompletableFuture<Optional<T>> answer = CompletableFuture.completedFuture(Optional.empty());
    private boolean running;
    private boolean failed;
    private long endedAt = System.nanoTime() - MAX_AGE.toNanos();

    public CachedReading(Supplier<T> query) {
        this(query, GAUGE_TIMEOUT);
    }

    CachedReading(Supplier<T> query, Duration timeout) {
        this.query = query;
        this.timeout = timeout;
    }

    /** A gauge that shows NaN while there is no reading. */
    public Gauge.Builder<?> gauge(String name, String description, ToDoubleFunction<T> figure) {
        return Gauge.builder(name, () -> get().map(figure::applyAsDouble).orElse(Double.NaN))
                .description(description);
    }

    /** Empty while the database is down or too slow. */
    Optional<T> get() {
        return currentAnswer().join();
    }

    private synchronized CompletableFuture<Optional<T>> currentAnswer() {
        if (!running && System.nanoTime() - endedAt >= MAX_AGE.toNanos()) {
            var awaited = new CompletableFuture<Optional<T>>();
            answer = awaited.completeOnTimeout(Optional.empty(), failed ? 0 : timeout.toNanos(), TimeUnit.NANOSECONDS);
            Thread thread = new Thread(this::read, "CachedReading");
            thread.setDaemon(true);
            thread.start();
            running = true;
        }
        return answer;
    }

    private void read() {
        Optional<T> result = Optional.empty();
        try {
            result = Optional.of(query.get());
        } catch (DataAccessException | TransactionException databaseDown) {
            LOG.debug("The database cannot be read.", databaseDown);
        } catch (RuntimeException unexpected) {
            // Without its message, which might quote an entry.
            LOG.warn(
                    "A reading for monitoring failed with {}.",
                    unexpected.getClass().getName());
        } finally {
            end(result);
        }
    }

    private synchronized void end(Optional<T> result) {
        answer.complete(result);
        answer = CompletableFuture.completedFuture(result);
        failed = result.isEmpty();
        running = false;
        endedAt = System.nanoTime();
    }
}
