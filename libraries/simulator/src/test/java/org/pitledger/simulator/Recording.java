package org.pitledger.simulator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.verdicts.RoundVerdict;

/** A floor's events, read to their end, with the faults that it reported. */
record Recording(List<Event> events, Map<String, List<Event>> streams, Map<String, Fault> faults) {

    static Recording ofDays(Floor floor, int days) {
        return of(floor, reporting -> reporting.days(days));
    }

    static Recording ofRounds(Floor floor, long rounds) {
        return of(floor, reporting -> reporting.rounds(rounds));
    }

    static <T extends Fact> Stream<T> facts(List<Event> events, Class<T> type) {
        return events.stream().map(Event::fact).filter(type::isInstance).map(type::cast);
    }

    static RoundVerdict verdict(List<Event> round) {
        return Replay.of(round).explained();
    }

    List<List<Event>> rounds() {
        return startingWith(RoundOpened.class);
    }

    List<List<Event>> shifts() {
        return startingWith(ShiftOpened.class);
    }

    private List<List<Event>> startingWith(Class<? extends Fact> type) {
        return streams.values().stream()
                .filter(stream -> type.isInstance(stream.get(0).fact()))
                .toList();
    }

    private static Recording of(Floor floor, Function<Floor, Stream<Event>> run) {
        var faults = new ArrayList<Fault>();
        List<Event> events = run.apply(floor.reportingFaultsTo(faults::add)).toList();
        return new Recording(
                events,
                events.stream().collect(Collectors.groupingBy(Event::stream, LinkedHashMap::new, Collectors.toList())),
                faults.stream().collect(Collectors.toMap(Fault::stream, fault -> fault)));
    }
}
