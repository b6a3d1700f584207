package org.pitledger.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.dao.DataAccessResourceFailureException;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CachedReadingTest {
    private final CompletableFuture<Integer> database = new CompletableFuture<>();
    private final AtomicInteger queries = new AtomicInteger();

    @Test
    void aSilentDatabaseGivesNoReadingAndIsAskedOnlyOnceMeanwhile() {
        var reading = new CachedReading<>(
                () -> {
                    queries.incrementAndGet();
                    return database.join();
                },
                Duration.ofMillis(50));

        for (int scrape = 0; scrape < 20; scrape++) {
            assertThat(reading.get()).isEmpty();
        }
        await().until(() -> queries.get() > 0);
        assertThat(queries).hasValue(1);

        database.complete(42);
        await().until(reading::get, Optional.of(42)::equals);
    }

    @Test
    void afterAFailureNobodyWaitsForTheNextTry() {
        var reading = new CachedReading<>(
                () -> {
                    if (queries.incrementAndGet() == 1) {
                        throw new DataAccessResourceFailureException("Connection refused");
                    }
                    return database.join();
                },
                Duration.ofDays(1));

        await().forever().until(() -> reading.get().isEmpty() && queries.get() == 2);

        database.complete(42);
        await().until(reading::get, Optional.of(42)::equals);
    }
}
