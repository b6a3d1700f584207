package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.openStud;
import static org.pitledger.schemas.verdicts.Finding.Code.CARDS_MISSING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.verdicts.Verdict;

class OpenStudTest {
    private static final String KING_HIGH = "Kc Jd 9h 7s 4c 2d";
    private static final String FOURS = "Kc Jd 9h 7s 4c 4d";

    @Test
    void aWinOverAQualifiedDealerPaysEveryWager() {
        assertThat(raisedThrice(FOURS, "As Ad 8c 6d 3h 2s").owedOnMainWagers(1))
                .containsExactly(5_00L, 5_00L, 5_00L, 5_00L);
    }

    @Test
    void aLossToAQualifiedDealerLosesEveryWager() {
        assertThat(raisedThrice(FOURS, "As Qd 8c 6d 3h 2s").owedOnMainWagers(1))
                .containsExactly(-5_00L, -5_00L, -5_00L, -5_00L);
    }

    @Test
    void aWinOverAnUnqualifiedDealerPaysOnlyTheEarlyRaises() {
        assertThat(raisedThrice(KING_HIGH, "As Ad 8c 6d 3h 2s").owedOnMainWagers(1))
                .containsExactly(0L, 5_00L, 5_00L, 0L);
    }

    @Test
    void aLossToAnUnqualifiedDealerSparesOnlyTheAnte() {
        assertThat(raisedThrice(KING_HIGH, "Qs Td 8c 6d 3h 2s").owedOnMainWagers(1))
                .containsExactly(0L, -5_00L, -5_00L, -5_00L);
    }

    @Test
    void aTiePushesEveryWagerWhateverTheSixthCard() {
        assertThat(raisedThrice(FOURS, "Ks Jh 9d 8c 4h 4s").owedOnMainWagers(1)).containsExactly(0L, 0L, 0L, 0L);
    }

    @Test
    void aPairOfTwosQualifies() {
        assertThat(raisedThrice("Kc Jd 9h 7s 2c 2d", "As Ad 8c 6d 3h 2s").owed(1, "ante"))
                .isEqualTo(5_00);
    }

    @Test
    void aFoldLosesTheEarlyRaisesTooAndNeedsNoCards() {
        var round = openStud()
                .dealer(FOURS)
                .seat(1)
                .ante(5_00)
                .bets("first-2", 5_00)
                .folds();

        assertThat(round.owedOnMainWagers(1)).containsExactly(-5_00L, -5_00L);
        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            8c 8d 8h Ks 4c 2d, As Qd 9c 6d 3h 2s,  400
            As Qd 9c 6d 3h 2s, 8c 8d 8h Ks 4c 2d,  400
            5c 6d 7h 8s 9c 2d, 5d 6h 7s 8c 9d Kd,  600
            8c 8d 8h Ks 4c 2d, 5d 6h 7s 8s 9d Kd,  600
            Ac Ad Kh Ks 4c 2d, Qs Qd Jc Jd 3h 3s, -100
            """)
    void theTwoWayBonusPaysOnTheHigherHandWhoeverHoldsItOnATieAndAfterAFold(String dealer, String seat, long owed) {
        var round = openStud()
                .dealer(dealer)
                .seat(1, seat)
                .ante(5_00)
                .wagers("two-way-bonus", 1_00)
                .folds();

        assertThat(round.owed(1, "two-way-bonus")).isEqualTo(owed);
    }

    @Test
    void aLosingHandThrownInUnseenIsLawfulAndUnverifiable() {
        var round = openStud()
                .dealer(FOURS)
                .seat(1, "?? ?? ?? ?? ?? ??")
                .ante(5_00)
                .bets(1)
                .isPaid("ante", -5_00);

        assertThat(round.verdict()).isEqualTo(Verdict.UNVERIFIABLE);
        assertThat(round.findings()).containsExactly(CARDS_MISSING);
    }

    private static RoundBuilder raisedThrice(String dealer, String seat) {
        return openStud()
                .dealer(dealer)
                .seat(1, seat)
                .ante(5_00)
                .bets("first-2", 5_00)
                .bets("next-2", 5_00)
                .bets(1);
    }
}
