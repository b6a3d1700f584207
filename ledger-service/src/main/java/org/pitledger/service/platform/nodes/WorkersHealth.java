package org.pitledger.service.platform.nodes;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Down only for what a restart would fix, so that no outage elsewhere gets a node killed. */
@Component("threads")
class WorkersHealth implements HealthIndicator {
    private final List<BackgroundWorker> workers;

    WorkersHealth(List<BackgroundWorker> workers) {
        this.workers = workers;
    }

    @Override
    public Health health() {
        if (ManagementFactory.getThreadMXBean().findDeadlockedThreads() != null) {
            return Health.down().withDetail("deadlocked", true).build();
        }
        List<String> dead = workers.stream()
                .filter(BackgroundWorker::hasDied)
                .map(BackgroundWorker::task)
                .toList();
        return dead.isEmpty()
                ? Health.up().build()
                : Health.down().withDetail("dead", dead).build();
    }
}
