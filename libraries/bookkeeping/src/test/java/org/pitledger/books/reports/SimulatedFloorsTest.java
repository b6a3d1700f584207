package org.pitledger.books.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pitledger.books.reports.ShiftFinding.Code;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.simulator.Fault;
import org.pitledger.simulator.Floor;

class SimulatedFloorsTest {

    @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
    void onAnHonestFloorTheSplitAddsUpWithNothingUnexplainedInAnyOrderOfArrival(@ForAll long seed) {
        List<Event> events =
                Floor.seeded(seed).withTables(4).withErrorRate(0).days(1).toList();
        TestLog inOrder = TestLog.of(events);
        TestLog shuffled = TestLog.of(shuffled(events, seed));

        Report.ALL.forEach(
                report -> assertThat(shuffled.rows(report)).as(report.id()).isEqualTo(inOrder.rows(report)));
        assertThat(shuffled.rows(Report.RECONCILING_LINES)).isEmpty();
        assertThat(shuffled.rows(Report.DROP_AND_HOLD)).hasSize(10).allSatisfy(shift -> {
            assertAddsUp(shift);
            assertThat(shift.findings()).isEmpty();
            assertThat(shift.dealerErrorCents()).isZero();
            assertThat(shift.unexplainedCents()).isEqualTo(shift.allHands() ? BigInteger.ZERO : null);
        });
    }

    @Property(tries = 4, seed = "7", shrinking = ShrinkingMode.OFF)
    void booksThatAreConsultedOnTheWayEndUpAsThoseThatAreNot(@ForAll long seed) {
        List<Event> events = Floor.seeded(seed).withTables(2).days(2).toList();
        List<Event> shiftsLast = new ArrayList<>(shuffled(events, seed));
        shiftsLast.sort(Comparator.comparing(event -> event.fact() instanceof ShiftFact));
        TestLog consulted = new TestLog();
        for (Event event : shiftsLast) {
            consulted.add(event);
            if (event.fact() instanceof ShiftOpened || event.fact() instanceof ShiftClosed || event.seq() == 30) {
                consulted.rows(Report.TABLE_PNL);
            }
        }
        TestLog left = TestLog.of(shiftsLast);

        Report.ALL.forEach(
                report -> assertThat(consulted.rows(report)).as(report.id()).isEqualTo(left.rows(report)));
    }

    @Property(tries = 5, seed = "6", shrinking = ShrinkingMode.OFF)
    void eachPlantedFaultIsFoundOnItsOwnShiftAtItsExactAmount(@ForAll long seed) {
        Map<String, Fault> faults = new HashMap<>();
        List<Event> events = Floor.seeded(seed)
                .withTables(3)
                .withErrorRate(0.02)
                .planting(Fault.Kind.SKIMMED_DROP, Fault.Kind.MISSING_FILL_SLIP, Fault.Kind.MISCOUNT)
                .reportingFaultsTo(fault -> faults.put(fault.stream(), fault))
                .days(3)
                .toList();
        List<DropAndHold> shifts = TestLog.of(shuffled(events, seed)).rows(Report.DROP_AND_HOLD);

        assertThat(shifts)
                .filteredOn(shift -> faults.containsKey(shift.stream()))
                .hasSize(3);
        assertThat(shifts)
                .flatMap(DropAndHold::findings)
                .filteredOn(finding -> finding.code() == Code.SLIP_GAP)
                .hasSize(1);
        assertThat(shifts).filteredOn(DropAndHold::allHands).allSatisfy(shift -> {
            Fault fault = faults.get(shift.stream());
            assertAddsUp(shift);
            assertThat(shift.unexplainedCents()).isEqualTo(fault == null ? 0 : fault.cents());
            assertThat(shift.dealerErrorCents()).isEqualTo(-overpaidIn(shift, events, faults));
            assertThat(shift.findings())
                    .map(ShiftFinding::code)
                    .filteredOn(code -> code != Code.SLIP_GAP)
                    .isEqualTo(findingsFor(fault));
        });
    }

    @Example
    void theDemoHasASkimmedBoxAMissingFillSlipAndAMiscount() {
        Map<Fault.Kind, Fault> faults = new EnumMap<>(Fault.Kind.class);
        TestLog log = TestLog.of(Floor.demo(TestLog.march(10))
                .reportingFaultsTo(fault -> faults.put(fault.kind(), fault))
                .days(Floor.DEMO_DAYS)
                .toList());

        for (Fault.Kind kind : List.of(Fault.Kind.SKIMMED_DROP, Fault.Kind.MISSING_FILL_SLIP, Fault.Kind.MISCOUNT)) {
            DropAndHold shift = log.shift(faults.get(kind).stream());
            assertThat(shift.unexplainedCents()).isEqualTo(faults.get(kind).cents());
            assertThat(shift.findings()).map(ShiftFinding::code).containsAll(findingsFor(faults.get(kind)));
        }
        assertThat(log.rows(Report.DROP_AND_HOLD))
                .flatMap(DropAndHold::findings)
                .map(ShiftFinding::code)
                .containsOnlyOnce(Code.SLIP_GAP, Code.COUNT_MISMATCH);
    }

    private static void assertAddsUp(DropAndHold shift) {
        assertThat(shift.theoreticalWinCents()
                        .add(shift.luckAndPlayCents())
                        .add(shift.dealerErrorCents())
                        .add(shift.allHands() ? shift.unexplainedCents() : shift.unrecordedCents()))
                .isEqualTo(shift.countedWinCents());
    }

    private static List<Code> findingsFor(Fault fault) {
        return fault == null
                ? List.of()
                : switch (fault.kind()) {
                    case SKIMMED_DROP -> List.of(Code.UNEXPLAINED_WIN, Code.BUY_IN_MISMATCH);
                    case MISCOUNT -> List.of(Code.UNEXPLAINED_WIN, Code.COUNT_MISMATCH, Code.BUY_IN_MISMATCH);
                    default -> List.of(Code.UNEXPLAINED_WIN);
                };
    }

    private static long overpaidIn(DropAndHold shift, List<Event> events, Map<String, Fault> faults) {
        return events.stream()
                .filter(event -> event.fact() instanceof RoundOpened opened
                        && opened.table().equals(shift.table()))
                .filter(event -> !event.at().toInstant().isBefore(shift.openedAt())
                        && event.at().toInstant().isBefore(shift.closedAt()))
                .flatMap(event -> Stream.ofNullable(faults.get(event.stream())))
                .mapToLong(Fault::cents)
                .sum();
    }

    /** Any order that keeps each stream's own. */
    private static List<Event> shuffled(List<Event> events, long seed) {
        Map<String, Iterator<Event>> streams = events.stream()
                .collect(Collectors.groupingBy(
                        Event::stream, Collectors.collectingAndThen(Collectors.toList(), List::iterator)));
        List<Event> turns = new ArrayList<>(events);
        Collections.shuffle(turns, new Random(seed));
        return turns.stream().map(turn -> streams.get(turn.stream()).next()).toList();
    }
}
