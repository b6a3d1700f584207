package org.pitledger.service.log.projections;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Says how far the projections lag behind the log, and whether any has stalled. */
@Component("projections")
public class ProjectionProgress implements LogFollower, HealthIndicator {

    private final Generations generations;
    private final ProjectionRunner runner;

    ProjectionProgress(Generations generations, ProjectionRunner runner) {
        this.generations = generations;
        this.runner = runner;
    }

    public List<String> names() {
        return runner.names();
    }

    /** By name, how many of the log's first {@code size} entries the live tables lack. */
    public Map<String, Long> lags(long size) {
        return generations.inUse().stream()
                .filter(generation -> !generation.isBuilding())
                .collect(Collectors.toMap(Generation::name, live -> Math.max(0, size - live.asOf())));
    }

    /** The processors on this node that keep failing. */
    public List<String> stalled() {
        return runner.stalled();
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
        List<String> stalled = stalled();
        return stalled.isEmpty()
                ? Health.up().build()
                : Health.down().withDetail("stalled", stalled).build();
    }
}
