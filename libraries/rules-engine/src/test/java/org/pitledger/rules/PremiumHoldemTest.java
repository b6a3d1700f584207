package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.premiumHoldem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.verdicts.Verdict;

class PremiumHoldemTest {
    @Test
    void antePushesWhenTheBeatenDealerHoldsOnlyTwos() {
        var round = premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .bets(3);

        assertThat(round.owedOnMainWagers(3)).containsExactly(0L, 0L, 30_00L);
    }

    @Test
    void aPairOfThreesOnTheBoardQualifiesTheDealer() {
        var round = premiumHoldem()
                .board("3c 3d 9h Js")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .bets(3);

        assertThat(round.owedOnMainWagers(3)).containsExactly(10_00L, 0L, 30_00L);
    }

    @Test
    void anUnqualifiedDealerWithTheBetterHandStillTakesEverything() {
        var round = premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("Ah 4c Qd")
                .seat(3, "Ks 3d 5c")
                .ante(10_00)
                .bets(1);

        assertThat(round.owedOnMainWagers(3)).containsExactly(-10_00L, -10_00L, -10_00L);
    }

    @Test
    void aTiePushesEvenAStraightAndNoSixthCardBreaksIt() {
        var round = premiumHoldem()
                .board("5c 6d 7h 8s")
                .dealer("9h 2c 3d")
                .seat(3, "9s Ad Kc")
                .ante(10_00)
                .bets(2);

        assertThat(round.owedOnMainWagers(3)).containsExactly(0L, 0L, 0L);
    }

    @Test
    void aBeatenFlushLosesTheXtraBonusAndWinsThePlayerBonus() {
        var round = premiumHoldem()
                .board("2h 7h 9h 9s")
                .dealer("9c 2c 3d")
                .seat(3, "Ah Kh 4c")
                .ante(10_00)
                .wagers("player-bonus", 5_00)
                .bets(3);

        assertThat(round.owed(3, "xtra-bonus")).isEqualTo(-10_00);
        assertThat(round.owed(3, "player-bonus")).isEqualTo(30_00);
    }

    @Test
    void theXtraBonusIsPaidAgainstAnUnqualifiedDealer() {
        var round = premiumHoldem()
                .board("2c 3d 4h Js")
                .dealer("9h Kc Qd")
                .seat(3, "As 5d 8c")
                .ante(10_00)
                .bets(2);

        assertThat(round.owedOnMainWagers(3)).containsExactly(0L, 10_00L, 20_00L);
    }

    @Test
    void aFoldLosesTheMainWagersOfAWinningHandAndLeavesItsSideWagerLive() {
        var round = premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("3h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .wagers("hole-card-bonus", 5_00)
                .checks()
                .boardShows(4)
                .folds();

        assertThat(round.owedOnMainWagers(3)).containsExactly(-10_00L, -10_00L);
        assertThat(round.owed(3, "hole-card-bonus")).isEqualTo(5_00);
        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @CsvSource({"As 2d 3c, 600", "Qs Kd Ac, 600", "Ks Ad 2c, -100", "Ks As 2s, 300", "As Ks Qs, 4000"})
    void inThreeCardsTheAceEndsOrStartsAStraightAndNeverWrapsAround(String cards, long owed) {
        assertThat(premiumHoldem()
                        .seat(1, cards)
                        .wagers("hole-card-bonus", 1_00)
                        .owed(1, "hole-card-bonus"))
                .isEqualTo(owed);
    }
}
