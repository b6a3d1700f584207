package org.pitledger.service.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.springframework.stereotype.Component;

/** A ring buffer of the entries that this node has just committed, so that they need not be read back. */
@Component
class RecentEntries {

    /** Newer entries overwrite those that nobody took in time. */
    static final int CAPACITY = 2 * Batch.MAX_ENTRIES;

    private final @Nullable Entry[] ring = new Entry[CAPACITY];

    /** Leaves large entries to the database, whose reads are bounded in bytes. */
    synchronized void put(List<Entry> committed, long bytes) {
        if (bytes > (long) committed.size() * Log.SOFT_MAX_BYTES / Batch.MAX_ENTRIES) {
            return;
        }
        for (Entry entry : committed) {
            ring[placeOf(entry.index())] = entry;
        }
    }

    /** Those from {@code start} on, up to {@code end} or the first that is not here. */
    synchronized List<Entry> take(long start, long end) {
        List<Entry> taken = new ArrayList<>();
        for (long index = start; index < end; index++) {
            Entry entry = ring[placeOf(index)];
            if (entry == null || entry.index() != index) {
                break;
            }
            taken.add(entry);
            ring[placeOf(index)] = null;
        }
        return taken;
    }

    synchronized void forget() {
        Arrays.fill(ring, null);
    }

    private static int placeOf(long index) {
        return (int) (index % CAPACITY);
    }
}
