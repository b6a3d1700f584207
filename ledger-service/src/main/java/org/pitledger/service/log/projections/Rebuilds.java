package org.pitledger.service.log.projections;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.ActivityLog;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/** Rebuilds the projections, and reports the progress of each. */
@Component
public class Rebuilds {

    private final Generations generations;
    private final ProjectionRunner runner;
    private final ActivityLog activity;

    Rebuilds(Generations generations, ProjectionRunner runner, ActivityLog activity) {
        this.generations = generations;
        this.runner = runner;
        this.activity = activity;
    }

    /** Sorted by name. */
    public List<Progress> progress() {
        List<String> stalled = runner.stalled();
        return generations.inUse().stream()
                .collect(Collectors.groupingBy(Generation::name, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(builds -> progressOf(builds, stalled))
                .toList();
    }

    public void rebuild(Caller admin) {
        activity.startedRebuild(admin);
        runner.rebuild();
    }

    /** Does nothing while a rebuild is under way, so that a double click is recorded once. */
    public void rebuildIfIdle(Caller admin) {
        if (generations.inUse().stream().noneMatch(Generation::isBuilding)) {
            rebuild(admin);
        }
    }

    /** The live build is the oldest in use. */
    private static Progress progressOf(List<Generation> builds, List<String> stalled) {
        return new Progress(
                builds.get(0).name(),
                builds.get(0).asOf(),
                builds.stream()
                        .filter(Generation::isBuilding)
                        .map(Generation::asOf)
                        .findFirst()
                        .orElse(null),
                builds.stream().map(Generation::id).anyMatch(stalled::contains));
    }

    /**
     * How many of the log's entries one projection has read.
     *
     * @param rebuiltAsOf how many its rebuild has read; null where none is under way
     */
    public record Progress(String name, long asOf, @Nullable Long rebuiltAsOf, boolean stalled) {

        public boolean isRebuilding() {
            return rebuiltAsOf != null;
        }
    }
}
