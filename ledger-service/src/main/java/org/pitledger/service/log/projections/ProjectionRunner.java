package org.pitledger.service.log.projections;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.pitledger.service.log.Batch;
import org.pitledger.service.platform.nodes.MonotonicClock;
import org.pitledger.service.platform.nodes.WorkAssignment;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs a processor for each generation of this node's projections, and swaps in a rebuilt one that has caught up. */
@Component
class ProjectionRunner implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(ProjectionRunner.class);

    private final Map<ProjectionSchema, Projection> projections;
    private final Generations generations;
    private final Processors processors;
    private final WorkAssignment assignment;
    private final MonotonicClock clock;
    private final Map<String, SupervisedProcessor> running = new ConcurrentHashMap<>();
    private boolean started;
    private boolean databaseWasDown;

    ProjectionRunner(
            List<Projection> projections,
            Generations generations,
            Processors processors,
            WorkAssignment assignment,
            MonotonicClock clock) {
        this.projections =
                projections.stream().collect(Collectors.toMap(ProjectionSchema::of, projection -> projection));
        this.generations = generations;
        this.processors = processors;
        this.assignment = assignment;
        this.clock = clock;
        this.projections.keySet().forEach(layout -> assignment.offer(layout.task()));
    }

    @Override
    public synchronized void start() {
        projections.keySet().forEach(generations::provide);
        started = true;
        reconcile();
    }

    @Override
    public synchronized void stop() {
        started = false;
        List<CompletableFuture<Void>> stopping =
                running.values().stream().map(SupervisedProcessor::stop).toList();
        stopping.forEach(CompletableFuture::join);
        running.clear();
    }

    @Override
    public synchronized boolean isRunning() {
        return started;
    }

    /** Starts before the web server, and stops after it. */
    @Override
    public int getPhase() {
        return 0;
    }

    List<String> names() {
        return projections.keySet().stream()
                .map(ProjectionSchema::name)
                .sorted()
                .toList();
    }

    void rebuild() {
        generations.rebuild(List.copyOf(projections.keySet()));
    }

    /** The processors on this node that keep failing, and so have stopped moving. */
    List<String> stalled() {
        return running.values().stream()
                .filter(SupervisedProcessor::isStalled)
                .map(SupervisedProcessor::name)
                .sorted()
                .toList();
    }

    /** Polls the register, since any node may change it. */
    @Scheduled(fixedDelay = 250)
    synchronized void reconcile() {
        if (!started) {
            return;
        }
        try {
            generations.inUse().stream().filter(Generation::isBuilding).forEach(generations::promoteIfCaughtUp);
            if (databaseWasDown) {
                // After a long outage, a processor would back off for up to a minute before its next try.
                stopAllBut(Set.of());
                databaseWasDown = false;
            }
            Set<String> mine = new HashSet<>();
            for (Generation generation : generations.inUse()) {
                ifMine(generation).ifPresent(projection -> mine.add(run(projection, generation)));
            }
            stopAllBut(mine);
            generations.dropRetired();
        } catch (DataAccessException | TransactionException e) {
            databaseWasDown = true;
            LOG.debug("The register of projections cannot be read now; health shows why.", e);
        }
    }

    private Optional<Projection> ifMine(Generation generation) {
        return projections.keySet().stream()
                .filter(layout -> layout.name().equals(generation.name())
                        && layout.digest().equals(generation.layout()))
                .filter(layout -> assignment.isMine(layout.task()))
                .findAny()
                .map(projections::get);
    }

    private String run(Projection projection, Generation generation) {
        running.computeIfAbsent(
                        generation.id(),
                        id -> new SupervisedProcessor(
                                id, batch -> apply(projection, generation, batch), processors, clock))
                .supervise();
        return generation.id();
    }

    private void stopAllBut(Set<String> mine) {
        for (SupervisedProcessor processor : List.copyOf(running.values())) {
            if (!mine.contains(processor.name())) {
                running.remove(processor.name());
                processor.stop().join();
            }
        }
    }

    private void apply(Projection projection, Generation generation, Batch batch) {
        generations.enter(generation);
        projection.apply(batch);
        generations.advance(generation, batch.start(), batch.end());
    }
}
