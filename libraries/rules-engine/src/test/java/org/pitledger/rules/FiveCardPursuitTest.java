package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.fiveCardPursuit;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.verdicts.Verdict;

class FiveCardPursuitTest {
    private static final String JACK_TWO = "Jd 2d 5c 7h 9s";

    @ParameterizedTest
    @CsvSource(textBlock = """
            a ten-high flush does not qualify,   4c 3c Ah Kd 8s, Td 9d Ac Kh Qs,  500,    0
            jack-two qualifies,                  Tc 9c Ah Kd 8s, Jd 2d 5c 7h 9s, -500, -500
            the ace is high even beside a two,   Ac 2c 9h 6d 4s, Kd Qd 5c 7h 9s,  500,  500
            neighbours are no straight flush,    3c 2c 9h 6d 4s, Jd 2d 5c 7h 9s, -500, -500
            the lower card parts equal flushes,  Kc 8c 9h 6d 4s, Kd 9d 5c 7h 9s, -500, -500
            a tie pushes whatever the three pay, Kc 9c 6h 6d 6s, Kd 9d 8d 7h 9s,    0,    0
            """)
    void anteAndPlayFollowTheFlushes(String rule, String seat, String dealer, long ante, long play) {
        var round = fiveCardPursuit().dealer(dealer).seat(4, seat).ante(5_00).bets(1);

        assertThat(round.owedOnMainWagers(4)).as(rule).containsExactly(ante, play);
    }

    @Test
    void aSeatMaySetALowerFlushToLeaveABetterThree() {
        var round = fiveCardPursuit()
                .dealer(JACK_TWO)
                .seat(4, "As Ks Qs Qh 3h")
                .ante(5_00)
                .bets(1);

        assertThat(round.owed(4, "play")).isEqualTo(10_00);
        assertThat(round.sets("Qh 3h").owed(4, "play")).isEqualTo(250_00);
    }

    @ParameterizedTest
    @CsvSource({"Ac Kc Ah Kh 4h", "Ah Kh Ac Kc 4c"})
    void betweenEqualFlushesTheOneThatLeavesTheBetterPaidThreeIsTaken(String cards) {
        assertThat(fiveCardPursuit()
                        .dealer(JACK_TWO)
                        .seat(4, cards)
                        .ante(5_00)
                        .bets(1)
                        .owed(4, "play"))
                .isEqualTo(15_00);
    }

    @ParameterizedTest
    @CsvSource({"As Ks Qs 4s 2d, 3000", "As Ks Qs 4s 2s, 3000", "Ks Qs Js 4d 2c, 100", "As Ks Qd 4d 2c, -100"})
    void aMiniRoyalIsSuitedAceKingQueenAmongFourOrFiveSuitedCardsToo(String cards, long owed) {
        assertThat(fiveCardPursuit().seat(4, cards).wagers("flush-bonus", 1_00).owed(4, "flush-bonus"))
                .isEqualTo(owed);
    }

    @Test
    void aFoldedSeatsSetHandIsIgnored() {
        var round = fiveCardPursuit()
                .seat(4, "6c 6d 9h 4s 2s")
                .ante(5_00)
                .wagers("five-card-bonus", 1_00)
                .sets("6c 6d")
                .folds();

        assertThat(round.owed(4, "five-card-bonus")).isEqualTo(1_00);
        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void againstAQualifiedDealerAllFiveCardsAreRead() {
        var round = fiveCardPursuit()
                .dealer(JACK_TWO)
                .seat(4, "As Ks ?? ?? ??")
                .ante(5_00)
                .sets("As Ks")
                .bets(1);

        assertThat(round.owedOnMainWagers(4)).containsExactly(null, null);
    }

    @Test
    void anUnqualifiedDealerPaysTheAnteWithoutSeeingTheSeatsCards() {
        var round = fiveCardPursuit().dealer("Td 2d 5c 7h 9s").seat(1, "?? ?? ?? ?? ??");

        assertThat(round.ante(5_00).bets(1).owedOnMainWagers(1)).containsExactly(5_00L, 0L);
    }
}
