package org.pitledger.service.log;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.GenericTrackedEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.jspecify.annotations.Nullable;

/** Follows the log, a {@link Batch} to a message. The index is dense, so a token is a number with no gaps. */
final class LogTail implements TrackingEventStream {

    /** How soon an append is noticed if its notification is lost. */
    private static final Duration POLL = Duration.ofMillis(500);

    private final Batches batches;
    private final LogGrowth growth;
    private @Nullable TrackedEventMessage<?> buffered;
    private long next;
    private long knownAtLastFetch;

    LogTail(Batches batches, LogGrowth growth, long start) {
        this.batches = batches;
        this.growth = growth;
        this.next = start;
    }

    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        return Optional.ofNullable(buffered);
    }

    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        long deadline = System.nanoTime() + unit.toNanos(timeout);
        while (buffered == null && !fetch()) {
            if (deadline - System.nanoTime() <= 0) {
                return false;
            }
            growth.awaitBeyond(knownAtLastFetch, POLL);
        }
        return true;
    }

    @Override
    public TrackedEventMessage<?> nextAvailable() throws InterruptedException {
        while (buffered == null && !fetch()) {
            growth.awaitBeyond(knownAtLastFetch, POLL);
        }
        TrackedEventMessage<?> message = requireNonNull(buffered);
        buffered = null;
        return message;
    }

    @Override
    public void close() {
        buffered = null;
    }

    private boolean fetch() throws InterruptedException {
        knownAtLastFetch = Math.max(next, growth.knownSize());
        Batch batch = batches.from(next);
        if (batch != null) {
            next = batch.end();
            buffered = new GenericTrackedEventMessage<>(
                    new GlobalSequenceTrackingToken(next - 1), new GenericEventMessage<>(batch));
        }
        return batch != null;
    }
}
