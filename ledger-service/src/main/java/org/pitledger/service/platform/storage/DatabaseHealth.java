package org.pitledger.service.platform.storage;

import java.time.Duration;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Up while the database takes writes. By its name it replaces Spring Boot's check, which a standby passes. */
@Component("dbHealthIndicator")
class DatabaseHealth implements HealthIndicator {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final CachedReading<Boolean> writable;

    DatabaseHealth(JdbcClient database) {
        this.writable = new CachedReading<>(
                () -> database.sql("SELECT current_setting('transaction_read_only') = 'off'")
                        .query(Boolean.class)
                        .single(),
                TIMEOUT);
    }

    @Override
    public Health health() {
        return writable.get()
                .map(isWritable -> isWritable ? Health.up().build() : down("The database is read-only, or a standby."))
                .orElseGet(() -> down("The database does not answer, or none of its hosts takes writes."));
    }

    private static Health down(String reason) {
        return Health.down().withDetail("reason", reason).build();
    }
}
