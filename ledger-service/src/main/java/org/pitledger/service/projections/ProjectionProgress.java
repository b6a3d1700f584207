package org.pitledger.service.projections;

import java.util.List;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Says how far the projections trail the log, and whether any has stalled. */
@Component("projections")
class ProjectionProgress implements Follower, HealthIndicator {

    private final Generations generations;
    private final ProjectionRunner runner;

    ProjectionProgress(Generations generations, ProjectionRunner runner) {
        this.generations = generations;
        this.runner = runner;
    }

    /** A rebuild counts as behind until it is swapped in. */
    @Override
    public long behind(long size) {
        return generations.inUse().stream()
                .mapToLong(generation -> Math.max(size - generation.asOf(), generation.isBuilding() ? 1 : 0))
                .max()
                .orElse(0);
    }

    @Override
    public Health health() {
        List<String> stalled = runner.stalled();
        return stalled.isEmpty()
                ? Health.up().build()
                : Health.down().withDetail("stalled", stalled).build();
    }
}
