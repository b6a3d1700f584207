package org.pitledger.service.projections;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventTrackerStatus;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.log.Histories;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Keeps a processor running for each generation in use, and swaps in a rebuilt one when it has caught up. */
@Component
class ProjectionRunner implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(ProjectionRunner.class);

    private final Map<Layout, Projection> projections;
    private final Generations generations;
    private final Processors processors;
    private final Histories histories;
    private final Map<String, TrackingEventProcessor> running = new ConcurrentHashMap<>();
    private boolean started;

    ProjectionRunner(
            List<Projection> projections, Generations generations, Processors processors, Histories histories) {
        this.projections = projections.stream().collect(Collectors.toMap(Layout::of, projection -> projection));
        this.generations = generations;
        this.processors = processors;
        this.histories = histories;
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
        List<CompletableFuture<Void>> stopping = running.values().stream()
                .map(TrackingEventProcessor::shutdownAsync)
                .toList();
        stopping.forEach(CompletableFuture::join);
        running.clear();
    }

    @Override
    public synchronized boolean isRunning() {
        return started;
    }

    /** Before the web server starts, and after it has stopped. */
    @Override
    public int getPhase() {
        return 0;
    }

    void rebuild() {
        generations.rebuild(List.copyOf(projections.keySet()));
    }

    /** The processors on this node that keep failing, and so have stopped moving. */
    List<String> stalled() {
        return running.values().stream()
                .filter(processor -> processor.isError()
                        || processor.processingStatus().values().stream().anyMatch(EventTrackerStatus::isErrorState))
                .map(TrackingEventProcessor::getName)
                .sorted()
                .toList();
    }

    /** Reads the register again and again, since any node may change it. */
    @Scheduled(fixedDelay = 250)
    synchronized void reconcile() {
        if (!started) {
            return;
        }
        try {
            generations.inUse().stream().filter(Generation::isBuilding).forEach(generations::promoteIfCaughtUp);
            List<Generation> inUse = generations.inUse();
            inUse.forEach(this::run);
            stopAllBut(inUse.stream().map(Generation::id).collect(Collectors.toSet()));
            generations.dropRetired();
        } catch (DataAccessException | TransactionException e) {
            LOG.debug("The register of projections cannot be read now; health shows why.", e);
        }
    }

    private void run(Generation generation) {
        projections.forEach((layout, projection) -> {
            if (layout.name().equals(generation.name()) && layout.digest().equals(generation.layout())) {
                running.computeIfAbsent(generation.id(), id -> {
                    var processor = processors.create(id, entries -> apply(projection, generation, entries));
                    processor.start();
                    return processor;
                });
            }
        });
    }

    private void stopAllBut(Set<String> inUse) {
        for (TrackingEventProcessor processor : List.copyOf(running.values())) {
            if (!inUse.contains(processor.getName())) {
                running.remove(processor.getName());
                processor.shutDown();
            }
        }
    }

    private void apply(Projection projection, Generation generation, List<Entry> entries) {
        generations.enter(generation);
        projection.apply(new Batch(entries, histories.changedBy(entries), histories.calendar()));
        long from = entries.get(0).index();
        generations.advance(generation, from, from + entries.size());
    }
}
