package org.pitledger.service.log;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pitledger.books.LiveCards;
import org.pitledger.books.Moment;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.platform.nodes.MonotonicClock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Says when an entry was recorded, by this node's clock as it reads now. The entry's own time may come from a clock that
 * was wrong, or this node's may be. So the node watches the log grow, on a clock that nobody can set, and takes the
 * entry's time only where it fits what was seen.
 */
@Component
public class RecordingTimes {
    /** How far an entry's own time may be off and still be taken. */
    public static final Duration TOLERANCE = Duration.ofSeconds(30);

    private static final Logger LOG = LoggerFactory.getLogger(RecordingTimes.class);

    /** Of an older entry it is enough to know that it is older. */
    private static final Duration KEPT = LiveCards.LONGEST_SECRECY.plus(TOLERANCE);

    private final Log log;
    private final Clock clock;
    private final MonotonicClock monotonic;
    private final NavigableMap<Long, Seen> bySize = new TreeMap<>();

    RecordingTimes(Log log, Clock clock, MonotonicClock monotonic) {
        this.log = log;
        this.clock = clock;
        this.monotonic = monotonic;
    }

    public Moment now() {
        return new Moment(clock.instant(), this::of);
    }

    /** The entry's own time; or, where that cannot be right, the latest time that can. */
    public synchronized Instant of(Entry entry) {
        if (entry.index() < 0) {
            // Not yet in the log.
            return entry.recordedAt();
        }
        Duration elapsed = monotonic.elapsed();
        Instant origin = clock.instant().minus(elapsed);
        Map.Entry<Long, Seen> without = bySize.floorEntry(entry.index());
        Map.Entry<Long, Seen> with = bySize.higherEntry(entry.index());
        Instant latest = origin.plus(with == null ? elapsed : with.getValue().first());
        boolean tooLate = entry.recordedAt().isAfter(latest.plus(TOLERANCE));
        boolean tooEarly = without != null
                && entry.recordedAt()
                        .isBefore(origin.plus(without.getValue().last()).minus(TOLERANCE));
        return tooLate || tooEarly ? latest : entry.recordedAt();
    }

    @Scheduled(fixedDelay = 1_000)
    public void observe() {
        try {
            Duration asked = monotonic.elapsed();
            long size = log.size();
            note(size, new Seen(monotonic.elapsed(), asked));
        } catch (DataAccessException away) {
            LOG.debug("The log's size cannot be read now; health shows why.", away);
        }
    }

    private synchronized void note(long size, Seen now) {
        // A head that was too long for a while must not make the entries that come later look old.
        bySize.tailMap(size, false).clear();
        bySize.merge(size, now, (before, again) -> new Seen(before.first(), again.last()));
        Duration horizon = now.first().minus(KEPT);
        for (var next = bySize.higherEntry(bySize.firstKey());
                next != null && next.getValue().first().compareTo(horizon) < 0;
                next = bySize.higherEntry(next.getKey())) {
            bySize.pollFirstEntry();
        }
    }

    /** The log had reached a size by {@code first}, and had not passed it by {@code last}. */
    private record Seen(Duration first, Duration last) {}
}
