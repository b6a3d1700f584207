package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.pitledger.rules.RoundBuilder.premiumHoldem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HouseRulesTest {
    @ParameterizedTest
    @CsvSource({"525, 1, 787", "525, 25, 775", "2500, 100, 3700", "500, 500, 500", "1000, 100, 1500"})
    void threeToTwoIsRoundedDownToWholeChips(long ante, long chip, long owed) {
        assertThat(flush(ante).chip(chip).owed(1, "xtra-bonus")).isEqualTo(owed);
    }

    @Test
    void otherOddsAreNeverRounded() {
        var round = flush(5_25).chip(1_00).wagers("player-bonus", 1_01);

        assertThat(round.owed(1, "ante")).isEqualTo(5_25);
        assertThat(round.owed(1, "player-bonus")).isEqualTo(6_06);
    }

    @Test
    void winsThatJustReachTheCapAreLeftAlone() {
        assertThat(flush(10_00).wagers("player-bonus", 10_00).payoutCap(75_00).owed(1, "player-bonus"))
                .isEqualTo(60_00);
    }

    @Test
    void winsAboveEvenMoneyShareTheCapAcrossSeatsAndEvenMoneyIsPaidInFull() {
        var round = flush(10_00)
                .seat(2, "5c 5d 5s")
                .wagers("hole-card-bonus", 1_00)
                .payoutCap(40_00)
                .chip(25);

        assertThat(round.owedOnMainWagers(1)).containsExactly(10_00L, 13_25L, 30_00L);
        assertThat(round.owed(2, "hole-card-bonus")).isEqualTo(26_50);
    }

    @Test
    void aShareOfTheCapIsNeverLessThanItsStake() {
        var round = flush(10_00).wagers("player-bonus", 20_00).payoutCap(0);

        assertThat(round.owed(1, "xtra-bonus")).isEqualTo(10_00);
        assertThat(round.owed(1, "player-bonus")).isEqualTo(20_00);
    }

    @Test
    void besideAnUnknownWagerCappedWinsAreUnknownAndWinsUnderTheCapAreNot() {
        var round = flush(10_00).seat(2, "?? ?? ??").wagers("hole-card-bonus", 1_00);

        assertThat(round.payoutCap(14_99).owedOnMainWagers(1)).containsExactly(10_00L, null, 30_00L);
        assertThat(round.payoutCap(15_00).owedOnMainWagers(1)).containsExactly(10_00L, 15_00L, 30_00L);
    }

    @Test
    void theGreatestStakesShareTheGreatestCapWithoutOverflow() {
        var round = premiumHoldem()
                .board("Js Ts 7d 8c")
                .dealer("2c 3d 5h")
                .seat(1, "As Ks Qs")
                .payoutCap(100_000_000_000L);
        for (int part = 0; part < 300; part++) {
            round.ante(100_000_000).wagers("player-bonus", 100_000_000);
        }

        assertThat(round.bets(3).owed(1, "xtra-bonus")).isEqualTo(83_333_333_333L);
    }

    @Test
    void aCappedWinStillNamesItsLine() {
        assertThat(flush(10_00).payoutCap(12_00).wager(1, "xtra-bonus").line().label())
                .isEqualTo("flush");
        assertThat(flush(10_00)
                        .payoutCap(12_00)
                        .seat(2)
                        .ante(5_00)
                        .wager(1, "xtra-bonus")
                        .line()
                        .label())
                .isEqualTo("flush");
    }

    @Test
    void oddsMayPayNothingButNeedAStake() {
        assertThat(new Odds(0, 1).perUnit()).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> new Odds(-1, 1)).withMessageContaining("-1 to 1");
        assertThatIllegalArgumentException().isThrownBy(() -> new Odds(1, 0)).withMessageContaining("1 to 0");
    }

    private static RoundBuilder flush(long ante) {
        return premiumHoldem()
                .board("2h 7h 9h Js")
                .dealer("Jc 3c 4d")
                .seat(1, "Ah Kh 4c")
                .ante(ante)
                .bets(3);
    }
}
