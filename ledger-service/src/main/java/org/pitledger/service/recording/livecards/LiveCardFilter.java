package org.pitledger.service.recording.livecards;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitledger.books.LiveCards;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.RoundFact.RoundEnding;
import org.pitledger.service.log.Log;
import org.springframework.stereotype.Component;

/** Finds which of a run of entries must be withheld by anything that serves the log byte for byte. */
@Component
public class LiveCardFilter {
    private final Log log;
    private final Clock clock;

    LiveCardFilter(Log log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    /** By index, when each entry that is secret now will stop being so at the latest. It costs one query at most. */
    public Map<Long, Instant> among(List<Entry> entries) {
        Instant now = clock.instant();
        Map<String, LiveCards> rounds = new HashMap<>();
        log.streams(inDoubt(entries, now), Long.MAX_VALUE)
                .forEach((round, stored) -> rounds.put(round, LiveCards.of(stored)));
        Map<Long, Instant> secret = new HashMap<>();
        for (Entry entry : entries) {
            LiveCards cards = rounds.get(entry.event().stream());
            if (cards != null) {
                cards.secretUntil(entry, now).ifPresent(until -> secret.put(entry.index(), until));
            }
        }
        return secret;
    }

    private static Set<String> inDoubt(List<Entry> entries, Instant now) {
        Set<String> rounds = new HashSet<>();
        for (Entry entry : entries) {
            if (LiveCards.mayBeSecret(entry, now)) {
                rounds.add(entry.event().stream());
            } else if (entry.event().fact() instanceof RoundEnding) {
                rounds.remove(entry.event().stream());
            }
        }
        return rounds;
    }
}
