package org.pitledger.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

class ShiftsTest {

    private static final Recording HONEST = Recording.ofDays(Floor.seeded(11), 3);
    private static final Recording ROBBED = Recording.ofDays(
            Floor.seeded(11).planting(Fault.Kind.SKIMMED_DROP, Fault.Kind.MISSING_FILL_SLIP, Fault.Kind.MISCOUNT), 3);

    @Test
    void theChipsAddUpExceptByTheAmountOfAPlantedFault() {
        for (Recording recording : List.of(HONEST, ROBBED)) {
            assertThat(recording.shifts())
                    .filteredOn(shift -> opened(shift).allHands())
                    .hasSize(3 * 12)
                    .allSatisfy(shift -> {
                        Fault fault = recording.faults().get(shift.get(0).stream());
                        assertThat(countedWin(shift) - recordedWin(shift, recording))
                                .isEqualTo(fault == null ? 0 : fault.cents());
                    });
        }
    }

    @Test
    void eachFaultOfAShiftStrikesOnce() {
        assertThat(ROBBED.shifts().stream().map(shift -> ROBBED.faults().get(shift.get(0).stream())))
                .filteredOn(fault -> fault != null)
                .extracting(Fault::kind)
                .containsExactlyInAnyOrder(Fault.Kind.SKIMMED_DROP, Fault.Kind.MISSING_FILL_SLIP, Fault.Kind.MISCOUNT);
    }

    @Test
    void eachOpenerIsTheTablesLastCloser() {
        Map<String, Long> closers = new HashMap<>();
        for (List<Event> shift : HONEST.shifts()) {
            assertThat(opened(shift).openerCents())
                    .isEqualTo(closers.getOrDefault(opened(shift).table(), 10_000_00L));
            closers.put(opened(shift).table(), sum(shift, ShiftClosed.class, ShiftClosed::closerCents));
        }
        assertThat(closers).hasSize(9);
    }

    @Test
    void twoCountersFindTheBuyInsInTheBox() {
        assertThat(HONEST.shifts()).allSatisfy(shift -> {
            long buyIns = sum(shift, BuyInRecorded.class, BuyInRecorded::amountCents);
            assertThat(Recording.facts(shift, DropCounted.class))
                    .containsExactly(new DropCounted("sim-C01", buyIns), new DropCounted("sim-C02", buyIns));
        });
    }

    @Test
    void slipsRunInOrderThroughThePropertyUnlessOneIsLost() {
        List<Long> fills = Recording.facts(HONEST.events(), FillIssued.class)
                .map(FillIssued::slip)
                .toList();
        List<Long> credits = Recording.facts(HONEST.events(), CreditIssued.class)
                .map(CreditIssued::slip)
                .toList();

        assertThat(fills)
                .isNotEmpty()
                .isEqualTo(Stream.iterate(1001L, slip -> slip + 1)
                        .limit(fills.size())
                        .toList());
        assertThat(credits)
                .isNotEmpty()
                .isEqualTo(Stream.iterate(501L, slip -> slip + 1)
                        .limit(credits.size())
                        .toList());
        assertThat(Recording.facts(ROBBED.events(), FillIssued.class)
                        .map(FillIssued::slip)
                        .toList())
                .hasSize(fills.size() - 1)
                .startsWith(fills.get(0))
                .endsWith(fills.get(fills.size() - 1));
    }

    @Test
    void everyRoundFallsInAShiftAndBlackjackHasNone() {
        assertThat(HONEST.shifts().stream()
                        .flatMap(shift -> roundsOf(shift, HONEST))
                        .count())
                .isEqualTo(HONEST.rounds().size());
        assertThat(HONEST.shifts())
                .filteredOn(shift -> !opened(shift).allHands())
                .hasSize(3 * 2)
                .allSatisfy(shift -> {
                    assertThat(opened(shift).game()).isEqualTo("blackjack");
                    assertThat(roundsOf(shift, HONEST)).isEmpty();
                });
    }

    private static long countedWin(List<Event> shift) {
        return sum(shift, ShiftClosed.class, ShiftClosed::closerCents)
                + sum(shift, CreditIssued.class, CreditIssued::amountCents)
                + ((DropCounted) shift.get(shift.size() - 1).fact()).amountCents()
                - opened(shift).openerCents()
                - sum(shift, FillIssued.class, FillIssued::amountCents);
    }

    private static long recordedWin(List<Event> shift, Recording recording) {
        return -roundsOf(shift, recording)
                .mapToLong(round -> sum(round, WagerSettled.class, WagerSettled::netCents))
                .sum();
    }

    /** The rounds that its table dealt wholly within the shift. */
    private static Stream<List<Event>> roundsOf(List<Event> shift, Recording recording) {
        OffsetDateTime closed = shift.get(shift.size() - 3).at();
        return recording.rounds().stream()
                .filter(round -> ((RoundOpened) round.get(0).fact())
                        .table()
                        .equals(opened(shift).table()))
                .filter(round -> !round.get(0).at().isBefore(shift.get(0).at()))
                .filter(round -> round.get(round.size() - 1).at().isBefore(closed));
    }

    private static ShiftOpened opened(List<Event> shift) {
        return (ShiftOpened) shift.get(0).fact();
    }

    private static <T extends Fact> long sum(List<Event> events, Class<T> type, ToLongFunction<T> cents) {
        return Recording.facts(events, type).mapToLong(cents).sum();
    }
}
