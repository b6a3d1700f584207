package org.pitledger.service.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.books.ListView;
import org.pitledger.schemas.events.Entry;

/** Lets long streams be read as lists, of which only the few pages used last are in memory. Threads may share it. */
final class StreamPages {
    private static final int ENTRIES = 256;
    private static final int KEPT = 4;

    private final Log log;
    private final Map<EventId, List<Entry>> leastUsedFirst = new LinkedHashMap<>(KEPT, 1, true);

    StreamPages(Log log) {
        this.log = log;
    }

    /** The stream's entries up to this head, and then the later ones that the caller has at hand. */
    List<Entry> entries(StreamHead head, List<Entry> later) {
        return new ListView<>(head.size() + later.size(), seq -> {
            if (seq >= head.size()) {
                return later.get(seq - head.size());
            }
            if (seq == 0 || seq == head.size() - 1) {
                return seq == 0 ? head.opening() : head.last();
            }
            return page(head, seq - seq % ENTRIES).get(seq % ENTRIES);
        });
    }

    private synchronized List<Entry> page(StreamHead head, int from) {
        List<Entry> page = leastUsedFirst.computeIfAbsent(new EventId(head.stream(), from), any -> read(head, from));
        if (leastUsedFirst.size() > KEPT) {
            leastUsedFirst.remove(leastUsedFirst.keySet().iterator().next());
        }
        return page;
    }

    private List<Entry> read(StreamHead head, int from) {
        int to = Math.min(head.size(), from + ENTRIES);
        List<Entry> page = log.part(head.stream(), from, to);
        if (page.size() != to - from) {
            throw new IllegalStateException(
                    "One of the seqs %d to %d of %s is missing from the log.".formatted(from, to - 1, head.stream()));
        }
        return page;
    }
}
