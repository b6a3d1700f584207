package org.pitledger.service.log;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventStream;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;

/** Follows the log from an index on, a page at a time, and waits at its end. */
final class LogTail implements TrackingEventStream {

    /** How soon an append is noticed if word of it is lost. */
    private static final Duration POLL = Duration.ofMillis(500);

    private final Log log;
    private final LogGrowth growth;
    private final Deque<TrackedEventMessage<?>> page = new ArrayDeque<>();
    private long next;

    LogTail(Log log, LogGrowth growth, long start) {
        this.log = log;
        this.growth = growth;
        this.next = start;
    }

    /** Looks no further than the page in hand, which makes a page a processor's batch. */
    @Override
    public Optional<TrackedEventMessage<?>> peek() {
        return Optional.ofNullable(page.peek());
    }

    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        long deadline = System.nanoTime() + unit.toNanos(timeout);
        while (page.isEmpty() && !fetch()) {
            if (deadline - System.nanoTime() <= 0) {
                return false;
            }
            growth.awaitBeyond(next, POLL);
        }
        return true;
    }

    @Override
    public TrackedEventMessage<?> nextAvailable() throws InterruptedException {
        while (page.isEmpty() && !fetch()) {
            growth.awaitBeyond(next, POLL);
        }
        return page.remove();
    }

    @Override
    public void close() {
        page.clear();
    }

    private boolean fetch() {
        for (byte[] leaf : log.sealedLeaves(next, LogEventStore.PAGE)) {
            Entry entry = EntryReader.read(leaf);
            if (entry.index() != next) {
                throw new IllegalStateException("Entry %d is missing from the log, or out of place.".formatted(next));
            }
            page.add(new EntryMessage(entry));
            next++;
        }
        return !page.isEmpty();
    }
}
