package org.pitledger.benchmarks;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.simulator.Floor;

/** A simulated room of 15 tables, as requests. It never gives an event twice. */
final class SimulatedRequests {
    static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);

    private static final Floor ROOM = Floor.seeded(1).withTables(15);
    private static final int EVENTS_A_BATCH = 1_000;

    private final Iterator<Event> events =
            ROOM.startingOn(FIRST_DAY).days(3_650).iterator();
    private final List<Event> openings = new ArrayList<>();
    private LocalDate spareDay = FIRST_DAY;

    /** The room's next events, shifts too, in time order and a thousand to a request. */
    List<Request> batches(long count) {
        List<Request> requests = new ArrayList<>();
        for (long made = 0; made < count; made += EVENTS_A_BATCH) {
            List<Event> batch = new ArrayList<>();
            while (batch.size() < EVENTS_A_BATCH) {
                batch.add(events.next());
            }
            batch.stream()
                    .filter(event -> event.fact() instanceof RoundOpened)
                    .findFirst()
                    .ifPresent(openings::add);
            requests.add(Request.of(batch));
        }
        return requests;
    }

    /** Whole rounds, one to a request, from days that the batches never reach. */
    List<Request> rounds(int count) {
        spareDay = spareDay.minusMonths(1);
        return ROOM
                .startingOn(spareDay)
                .rounds(count)
                .collect(Collectors.groupingBy(Event::stream, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Request::of)
                .toList();
    }

    /** How many days the batches span so far. */
    double days() {
        return Duration.between(
                                openings.get(0).at(),
                                openings.get(openings.size() - 1).at())
                        .toHours()
                / 24.0;
    }

    /** The opening of a round from anywhere in the batches but the last, whose rounds may still be open. */
    Event anyOpening(Random random) {
        return openings.get(random.nextInt(openings.size() - 1));
    }
}
