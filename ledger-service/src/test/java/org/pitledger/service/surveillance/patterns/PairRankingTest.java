package org.pitledger.service.surveillance.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundEnding;
import org.pitledger.simulator.Fault;
import org.pitledger.simulator.Floor;

/** With {@code -Dpitledger.floors=N}, the simulated tests are the measurement that the manual gives. */
class PairRankingTest {
    private static final int FLOORS = Integer.getInteger("pitledger.floors", 2);

    @Test
    void theColludingPairRanksFirst() {
        for (long seed = 1; seed <= Math.max(1, FLOORS / 10); seed++) {
            PairPattern first =
                    leadsOn(Floor.seeded(seed).planting(Fault.Kind.COLLUSION)).get(0);

            assertThat(List.of(first.dealer(), first.player()))
                    .as("seed %d", seed)
                    .containsExactly("sim-D03", "sim-P0412");
            assertThat(first.raised()).as("seed %d: %s", seed, first).isTrue();
        }
    }

    /** Every other floor errs fifty times as often as usual, so that its pairs have enough errors to be flagged. */
    @Test
    void honestFloorsRaiseAPairNoMoreOftenThanStated() {
        long raising = LongStream.rangeClosed(1, FLOORS)
                .mapToObj(seed -> seed % 2 == 0 ? Floor.seeded(seed).withErrorRate(0.2) : Floor.seeded(seed))
                .filter(floor -> leadsOn(floor).get(0).raised())
                .count();

        System.out.println(raising + " of " + FLOORS + " honest floors raised a pair.");
        assertThat(raising).isLessThanOrEqualTo((long) (FLOORS * PairRanking.FALSE_ALARM_RATE));
    }

    @Test
    void aDealerWhoOverpaysEveryoneAlikeRaisesNoPair() {
        var leads = new PairRanking(Map.of(
                new DealerAndPlayer("D", "regular"),
                tally(1_000, 100, 0),
                new DealerAndPlayer("D", "other"),
                tally(500, 50, 0)));

        assertThat(leads.ranked()).hasSize(2).noneMatch(PairPattern::raised);
    }

    @Test
    void aPlayerWhoseManyErrorsRunBothWaysIsNotRaisedAndOneWhoIsShortedIs() {
        var leads = new PairRanking(Map.of(
                new DealerAndPlayer("D", "busy"), tally(200, 40, 38),
                new DealerAndPlayer("D", "shorted"), tally(200, 0, 30),
                new DealerAndPlayer("D", "other"), tally(5_000, 5, 5)));

        assertThat(leads.ranked())
                .filteredOn(PairPattern::raised)
                .extracting(PairPattern::player)
                .containsExactly("shorted");
    }

    @Test
    void theSameErrorsAreNoLeadAmongAThousandPairs() {
        Map<DealerAndPlayer, PairTotals> tallies = new HashMap<>(Map.of(
                new DealerAndPlayer("D", "lucky"),
                tally(100, 10, 0),
                new DealerAndPlayer("D", "other"),
                tally(200, 0, 0)));
        assertThat(new PairRanking(tallies).ranked().get(0).raised()).isTrue();

        IntStream.range(0, 1_000)
                .forEach(player -> tallies.put(new DealerAndPlayer("E", "P" + player), PairTotals.CLEAN_ROUND));

        assertThat(new PairRanking(tallies).ranked().get(0).raised()).isFalse();
    }

    @Test
    void aLeanIsNoLeadWhereManyPairsHaveErrorsEnoughToLeanAsFar() {
        Map<DealerAndPlayer, PairTotals> tallies = new HashMap<>(Map.of(
                new DealerAndPlayer("D", "lucky"),
                tally(100, 10, 0),
                new DealerAndPlayer("D", "other"),
                tally(5_000, 0, 0)));
        IntStream.range(0, 100)
                .forEach(player -> tallies.put(new DealerAndPlayer("E", "P" + player), tally(100, 5, 4)));
        assertThat(new PairRanking(tallies).ranked().get(0).chance()).isCloseTo(4.0 / 1024, within(1e-12));

        IntStream.range(0, 9).forEach(player -> tallies.put(new DealerAndPlayer("E", "P" + player), tally(100, 5, 5)));

        assertThat(new PairRanking(tallies).ranked().get(0).chance()).isCloseTo(40.0 / 1024, within(1e-12));
    }

    private static PairTotals tally(long rounds, long overpaid, long underpaid) {
        return new PairTotals(
                rounds,
                overpaid + underpaid,
                overpaid,
                underpaid,
                BigInteger.valueOf(overpaid),
                BigInteger.valueOf(underpaid));
    }

    private static List<PairPattern> leadsOn(Floor floor) {
        Map<String, List<Event>> open = new HashMap<>();
        Map<DealerAndPlayer, PairTotals> tallies = new HashMap<>();
        floor.withTables(4).withShifts(false).days(7).forEach(event -> {
            open.computeIfAbsent(event.stream(), round -> new ArrayList<>()).add(event);
            if (event.fact() instanceof RoundEnding) {
                DealerAndPlayer.talliesOf(Replay.of(open.remove(event.stream())))
                        .forEach((pair, totals) -> tallies.merge(pair, totals, PairTotals::plus));
            }
        });
        return new PairRanking(tallies).ranked();
    }
}
