package org.pitledger.service.audit;

import org.pitledger.service.log.tree.LogIntegrity;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Down while the ledger has halted or cannot keep its checkpoints. A trial is never ready. */
@Component("logHealthIndicator")
class LogHealth implements HealthIndicator {
    private final LogIntegrity integrity;
    private final Checkpoints checkpoints;

    LogHealth(LogIntegrity integrity, Checkpoints checkpoints) {
        this.integrity = integrity;
        this.checkpoints = checkpoints;
    }

    @Override
    public Health health() {
        return integrity
                .haltReason()
                .or(checkpoints::lastError)
                .map(reason -> Health.down().withDetail("reason", reason))
                .orElseGet(() -> integrity.isTrial()
                        ? Health.outOfService().withDetail("reason", LogIntegrity.TRIAL)
                        : Health.up())
                .build();
    }
}
