package org.pitledger.service.log;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;
import org.springframework.stereotype.Component;

/** Cuts the log into batches and caches them, since reading one is most of a projection's work. */
@Component
class Batches {

    /** Includes the next, unread batch. A follower that lags further reads for itself. */
    private static final int CACHED_BATCHES = 5;

    private static final int MAX_LINGER_MILLIS = 250;

    private final Log log;
    private final Histories histories;
    private final LogGrowth growth;
    private final RecentEntries fresh;
    private final Map<Long, Reading> leastUsedFirst = new LinkedHashMap<>(CACHED_BATCHES, 1, true);

    Batches(Log log, Histories histories, LogGrowth growth, RecentEntries fresh) {
        this.log = log;
        this.histories = histories;
        this.growth = growth;
        this.fresh = fresh;
    }

    /** The batch that starts at this index; null if the log ends there. */
    @Nullable
    Batch from(long start) throws InterruptedException {
        return readingFrom(start).batch();
    }

    /** Clears the cache, since the database may have changed. */
    synchronized void forget() {
        leastUsedFirst.clear();
        fresh.forget();
    }

    private synchronized Reading readingFrom(long start) {
        Reading reading = leastUsedFirst.computeIfAbsent(start, Reading::new);
        if (leastUsedFirst.size() > CACHED_BATCHES) {
            leastUsedFirst.remove(leastUsedFirst.keySet().iterator().next());
        }
        return reading;
    }

    private List<Entry> entries(long start, long end) {
        List<Entry> own = fresh.take(start, end);
        return List.copyOf(own.isEmpty() ? stored(start, end) : own);
    }

    private List<Entry> stored(long start, long end) {
        List<Entry> entries = new ArrayList<>();
        for (byte[] leaf : log.sealedLeaves(start, (int) (end - start))) {
            Entry entry = EntryReader.read(leaf);
            long due = start + entries.size();
            if (entry.index() != due) {
                throw new IllegalStateException("Entry %d is missing from the log, or out of place.".formatted(due));
            }
            entries.add(entry);
        }
        return entries;
    }

    /** The batch that starts at one index, which may not have been read yet. */
    private final class Reading {
        private final long start;
        private final long furthestEnd;
        private volatile long lingerUntilNanos = System.nanoTime();
        private @Nullable Batch batch;

        Reading(long start) {
            this.start = start;
            this.furthestEnd = (start / Batch.MAX_ENTRIES + 1) * Batch.MAX_ENTRIES;
        }

        synchronized @Nullable Batch batch() throws InterruptedException {
            if (batch == null) {
                linger();
                List<Entry> entries = entries(start, furthestEnd);
                if (!entries.isEmpty()) {
                    batch = histories.batchOf(entries);
                    if (batch.entries().size() == entries.size()) {
                        readingFrom(batch.end()).follows(batch);
                    }
                }
            }
            return batch;
        }

        /**
         * A small batch costs nearly as much as a full one. So the busier the log, the longer the next read lingers: a
         * millisecond for each entry in the last batch. A quiet log is followed at once.
         */
        private void follows(Batch last) {
            int millis = Math.min(last.entries().size(), MAX_LINGER_MILLIS);
            lingerUntilNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        }

        private void linger() throws InterruptedException {
            long nanos = lingerUntilNanos - System.nanoTime();
            if (nanos > 0 && log.size() < furthestEnd) {
                growth.awaitBeyond(furthestEnd - 1, Duration.ofNanos(nanos));
            }
        }
    }
}
