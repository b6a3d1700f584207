package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.rules.Odds;

class ExactOddsTest {
    /** Read afresh, so that the reading is under test too. */
    private final ExactOdds exact = ExactOdds.recompute(List.of(), game -> {});

    /** The expected figures come from a separate enumeration, and the printed ones from the approvals. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            premium-holdem,    player-bonus,     ,  6.0833,
            premium-holdem,    hole-card-bonus,  ,  7.2760,
            open-stud,         two-way-bonus,   A,  3.4434, 3.44
            open-stud,         two-way-bonus,   B,  3.7884, 3.79
            open-stud,         two-way-bonus,   C,  4.2501, 4.25
            two-card-poker,    two-card-bonus,  1,  4.2316, 4.23
            two-card-poker,    two-card-bonus,  2,  7.5981, 7.60
            two-card-poker,    two-card-bonus,  3,  7.3854, 7.39
            two-card-poker,    four-card-bonus, 1,  5.2752, 5.275
            two-card-poker,    four-card-bonus, 2,  5.5732, 5.5732
            five-card-pursuit, flush-bonus,     1,  5.9635, 5.96
            five-card-pursuit, flush-bonus,     2, 10.1567, 10.16
            five-card-pursuit, five-card-bonus, 1,  3.5336, 3.53
            five-card-pursuit, five-card-bonus, 2,  4.3191, 4.32
            """)
    void everySideWagerHasItsKnownEdgeAndRoundsToThePrintedOne(
            String game, String wager, String paytable, BigDecimal counted, BigDecimal printed) {
        WagerOdds odds = exact.find(game, wager, paytable).orElseThrow();

        assertThat(percent(odds, 4)).isEqualTo(counted);
        assertThat(odds.printedPercent().orElse(null)).isEqualTo(printed);
        if (printed != null) {
            assertThat(percent(odds, printed.scale())).isEqualTo(printed);
        }
        assertThat(odds.differsFromPrinted()).isFalse();
        assertThat(odds.note()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            premium-holdem,     , BEST,                            2.2381
            open-stud,         A, BEST,                            2.6253
            open-stud,         B, BEST,                            2.5890
            open-stud,         A, NEVER_FOLDS_TO_THREE_OF_A_KIND,  2.80
            open-stud,         B, NEVER_FOLDS_TO_THREE_OF_A_KIND,  3.04
            two-card-poker,     , BEST,                            3.7193
            five-card-pursuit,  , BEST,                           -7.7247
            five-card-pursuit,  , SETS_THE_HIGHEST_FLUSH,         -5.3364
            """)
    void everyMainGameHasItsKnownEdge(String game, String paytable, PlayingStyle style, BigDecimal counted) {
        assertThat(percent(main(game, paytable).under(style), counted.scale())).isEqualTo(counted);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            premium-holdem,     , 66444101724000
            open-stud,         A, 17162511475309200
            open-stud,         B, 17162511475309200
            two-card-poker,     , 52677670500
            five-card-pursuit,  , 3986646103440
            """)
    void aMainGameCountsEveryDealOnceAndItsSharesAddUp(String game, String paytable, long deals) {
        MainOdds best = main(game, paytable);

        assertThat(best.styles().stream().map(best::under)).allSatisfy(odds -> {
            assertThat(odds.deals()).isEqualTo(deals);
            assertThat(odds.shares().stream()
                            .mapToDouble(MainOdds.Share::houseEdge)
                            .sum())
                    .isCloseTo(odds.net().houseEdge(), within(1e-12));
            assertThat(odds.shares().get(0).averageStake()).isCloseTo(1, within(1e-12));
        });
    }

    @Test
    void theSimulatorsPlayIsNoBetterThanBestAndAtMostThreeQuartersOfAPointWorse() {
        assertThat(exact.all())
                .filteredOn(MainOdds.class::isInstance)
                .hasSize(5)
                .allSatisfy(best -> assertThat(
                                ((MainOdds) best).under(PlayingStyle.SIMULATED).houseEdgePercent()
                                        - best.houseEdgePercent())
                        .isBetween(-1e-9, 0.75));
    }

    @Test
    void theThreePrintedFiguresThatDoNotComeOutAreExplained() {
        assertThat(exact.all().stream()
                        .filter(WagerOdds::differsFromPrinted)
                        .map(odds -> odds.note().orElseThrow()))
                .satisfiesExactly(
                        a -> assertThat(a).contains("2.77% for paytable A", "2.63%", "never folding", "2.80%"),
                        b -> assertThat(b).contains("3.02% for paytable B", "2.59%", "never folding", "3.04%"),
                        pursuit -> assertThat(pursuit)
                                .startsWith("5 Card Pursuit, paid as printed, favours the player.")
                                .contains("3.14%", "loses 7.72%", "and 5.34%"));
    }

    @Test
    void theHoleCardBonusHasTheWellKnownThreeCardCounts() {
        SideOdds odds = holeCardBonus();

        assertThat(odds.lines()).extracting(SideOdds.Line::ways).containsExactly(48L, 52L, 720L, 1_096L, 3_744L);
        assertThat(odds.deals()).isEqualTo(22_100);
        assertThat(odds.net().hitRate()).isCloseTo(5_660 / 22_100.0, within(1e-15));
        assertThat(odds.net().standardDeviation()).isCloseTo(2.8496, within(5e-5));
        assertThat(odds.net().chances())
                .extracting(Distribution.Chance::net)
                .containsExactly(-1.0, 1.0, 3.0, 6.0, 30.0, 40.0);
    }

    @Test
    void payingAFlushFourToOneGivesTheClassicPairPlusEdge() {
        SideOdds odds = holeCardBonus().paying(toOne(40, 30, 6, 4, 1));

        assertThat(percent(odds, 4)).isEqualTo("2.3167");
        assertThat(odds.isApproved()).isFalse();
    }

    @Test
    void otherOddsHaveNoPrintedEdgeAndAreFlaggedWhereTheyFavourThePlayer() {
        SideOdds approved =
                (SideOdds) exact.find("five-card-pursuit", "flush-bonus", "1").orElseThrow();
        SideOdds generous = approved.paying(toOne(250, 100, 30, 10, 4, 2));

        assertThat(generous.printedPercent()).isEmpty();
        assertThat(generous.note()).contains("At these odds the Flush Bonus favours the player.");
        assertThatIllegalArgumentException().isThrownBy(() -> approved.paying(toOne(1, 2)));
    }

    @Test
    void thereAreNoOddsForARaiseAloneOrAnUnnamedPaytable() {
        assertThat(exact.find("open-stud", "last-2", "A")).isEmpty();
        assertThat(exact.find("open-stud", WagerOdds.MAIN, null)).isEmpty();
        assertThat(exact.find("blackjack", WagerOdds.MAIN, null)).isEmpty();
    }

    @Test
    void eachLineReturnsItsChanceTimesItsOdds() {
        SideOdds odds = holeCardBonus();

        assertThat(odds.wager().name()).isEqualTo("Hole Card Bonus");
        assertThat(odds.lines().get(0).playerReturn()).isCloseTo(40 * 48 / 22_100.0, within(1e-15));
    }

    @Test
    void oddsThatFavourNeitherSideAreNotFlagged() {
        SideOdds fair = new SideOdds(
                holeCardBonus().game(),
                holeCardBonus().wager(),
                holeCardBonus().wager().paytables().get(0),
                List.of(0L, 0L, 0L, 0L, 1L, 1L));

        assertThat(fair.favoursThePlayer()).isFalse();
    }

    private SideOdds holeCardBonus() {
        return (SideOdds) exact.find("premium-holdem", "hole-card-bonus", null).orElseThrow();
    }

    private MainOdds main(String game, String paytable) {
        return (MainOdds) exact.find(game, WagerOdds.MAIN, paytable).orElseThrow();
    }

    private static List<Odds> toOne(Integer... wins) {
        return Stream.of(wins).map(Odds::toOne).toList();
    }

    private static BigDecimal percent(WagerOdds odds, int decimals) {
        return BigDecimal.valueOf(odds.houseEdgePercent()).setScale(decimals, RoundingMode.HALF_UP);
    }
}
