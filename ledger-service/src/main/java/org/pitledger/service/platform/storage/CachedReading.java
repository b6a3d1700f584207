package org.pitledger.service.platform.storage;

import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** One cached query that several gauges share. While the database is down they show no number. */
public final class CachedReading<T> {
    private static final Duration MAX_AGE = Duration.ofSeconds(1);

    private final Supplier<T> reading;
    private Optional<T> last = Optional.empty();
    private long takenAt = System.nanoTime() - MAX_AGE.toNanos();

    public CachedReading(Supplier<T> reading) {
        this.reading = reading;
    }

    public Gauge.Builder<?> gauge(String name, String description, ToDoubleFunction<T> figure) {
        return Gauge.builder(name, () -> take().map(figure::applyAsDouble).orElse(Double.NaN))
                .description(description);
    }

    private synchronized Optional<T> take() {
        if (System.nanoTime() - takenAt >= MAX_AGE.toNanos()) {
            try {
                last = Optional.of(reading.get());
            } catch (DataAccessException | TransactionException databaseDown) {
                last = Optional.empty();
            }
            takenAt = System.nanoTime();
        }
        return last;
    }
}
