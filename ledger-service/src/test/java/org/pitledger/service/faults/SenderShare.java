package org.pitledger.service.faults;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundClosed;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.simulator.Floor;

/** One sender's share of a simulated floor's streams, cut into requests that end anywhere in a round. */
final class SenderShare {
    /** So that even a short run sees the shifts, and the gaming day, change. */
    private static final OffsetDateTime START = OffsetDateTime.parse("2026-03-07T05:40:00-08:00");

    private static final int DAYS = 3_650;
    private static final int MAX_EVENTS = 24;

    private final Iterator<Event> floor;
    private final Set<String> inPlay = new HashSet<>();

    SenderShare(long seed, int share, int shares) {
        floor = Floor.seeded(seed)
                .withTables(4)
                .withErrorRate(0.05)
                .startingAt(START.toInstant())
                .days(DAYS)
                .filter(event -> Math.floorMod(event.stream().hashCode(), shares) == share)
                .iterator();
    }

    /** At closing time it gives only the rest of the rounds in play, and then nothing. */
    List<Event> next(Random random, boolean closing) {
        int size = 1 + random.nextInt(MAX_EVENTS);
        List<Event> request = new ArrayList<>();
        while (request.size() < size && !(closing && inPlay.isEmpty())) {
            Event event = floor.next();
            if (!closing || inPlay.contains(event.stream())) {
                request.add(event);
                follow(event);
            }
        }
        return request;
    }

    private void follow(Event event) {
        if (event.fact() instanceof RoundOpened) {
            inPlay.add(event.stream());
        } else if (event.fact() instanceof RoundClosed || event.fact() instanceof RoundVoided) {
            inPlay.remove(event.stream());
        }
    }
}
