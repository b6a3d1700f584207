package org.pitledger.service.audit;

import org.pitledger.service.log.tree.Guard;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Down while the ledger has halted or cannot keep its checkpoints. */
@Component("logHealthIndicator")
class LogHealth implements HealthIndicator {
    private final Guard guard;
    private final Checkpoints checkpoints;

    LogHealth(Guard guard, Checkpoints checkpoints) {
        this.guard = guard;
        this.checkpoints = checkpoints;
    }

    @Override
    public Health health() {
        return guard.haltReason()
                .or(checkpoints::trouble)
                .map(reason -> Health.down().withDetail("reason", reason))
                .orElseGet(Health::up)
                .build();
    }
}
