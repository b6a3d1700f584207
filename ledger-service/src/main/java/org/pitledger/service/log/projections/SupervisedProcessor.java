package org.pitledger.service.log.projections;

import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.axonframework.eventhandling.EventTrackerStatus;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.pitledger.service.log.Batch;
import org.pitledger.service.platform.nodes.MonotonicClock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one processor at work for as long as its task is this node's. Axon retries after an exception, but an
 * {@link Error} ends its processor for good, and one that never gets its claim waits in silence. Both are replaced.
 */
final class SupervisedProcessor {
    private static final Logger LOG = LoggerFactory.getLogger(SupervisedProcessor.class);
    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);
    private static final Duration MAX_BACK_OFF = Duration.ofMinutes(1);
    private static final Duration CLAIM_TIMEOUT = Duration.ofSeconds(30);

    private final String name;
    private final Consumer<Batch> handler;
    private final Processors processors;
    private final MonotonicClock clock;
    private volatile TrackingEventProcessor processor;

    /** From a replacement until the new processor has shown that it works. */
    private volatile boolean unproven;

    private Duration backOff = FIRST_BACK_OFF;
    private Duration lastActive;

    SupervisedProcessor(String name, Consumer<Batch> handler, Processors processors, MonotonicClock clock) {
        this.name = name;
        this.handler = handler;
        this.processors = processors;
        this.clock = clock;
        this.lastActive = clock.elapsed();
        this.processor = started();
    }

    String name() {
        return name;
    }

    boolean isStalled() {
        return unproven || processor.isError() || segments().stream().anyMatch(EventTrackerStatus::isErrorState);
    }

    /** To be called often, by one thread at a time. */
    void supervise() {
        Duration idle = clock.elapsed().minus(lastActive);
        if (!processor.isRunning()) {
            if (idle.compareTo(backOff) >= 0) {
                replace();
            }
        } else if (!segments().isEmpty()) {
            lastActive = clock.elapsed();
            if (segments().stream().anyMatch(EventTrackerStatus::isCaughtUp)) {
                unproven = false;
            }
        } else if (idle.compareTo(CLAIM_TIMEOUT) >= 0) {
            replace();
        } else {
            processors.takeClaim(name);
        }
    }

    CompletableFuture<Void> stop() {
        return processor.shutdownAsync();
    }

    private void replace() {
        LOG.warn("The processor {} has stopped working, and is started again.", name);
        Duration doubled = backOff.multipliedBy(2);
        backOff = !unproven ? FIRST_BACK_OFF : doubled.compareTo(MAX_BACK_OFF) < 0 ? doubled : MAX_BACK_OFF;
        unproven = true;
        processor.shutDown();
        processor = started();
        lastActive = clock.elapsed();
    }

    private TrackingEventProcessor started() {
        TrackingEventProcessor created = processors.create(name, batch -> {
            handler.accept(batch);
            unproven = false;
        });
        created.start();
        return created;
    }

    private Collection<EventTrackerStatus> segments() {
        return processor.processingStatus().values();
    }
}
