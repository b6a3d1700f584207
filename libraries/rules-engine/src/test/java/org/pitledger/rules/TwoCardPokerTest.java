package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.twoCardPoker;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.verdicts.Verdict;

class TwoCardPokerTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            a pair beats the best straight flush,        2c 2d 7h 9s, As Ks 4d 8c,  500,  500
            the lowest straight flush beats any flush,   Ac 2c 7h 9s, As Qs 4d 8h,  500,  500
            ace-two is the lowest straight flush,        Ac 2c 7h 9s, 3s 2s 5d 8h, -500, -500
            ace-king is the highest straight flush,      Ac Kc 7h 9s, Ks Qs 5d 8h,  500,  500
            the lower card parts equal flushes,          Kc 9c 7h 3s, Kd 8d 5s 2h,  500,  500
            suits and discards never break a tie,        Kc 9c 7h 3s, Kd 9d As 2h,    0,    0
            a jack-high flush qualifies,                 Ac Kd 7h 3s, Jd 2d 5s 8h, -500, -500
            a ten-high flush does not,                   6c 4d 7h 3s, Td 8d As Kh,  500,    0
            a low straight flush does,                   Ac Qc 7h 9s, 3d 2d Ks 8h, -500, -500
            neighbours of two suits are only high cards, 6c 4d 7h 3s, Ad Ks 9c 2h,  500,    0
            """)
    void anteAndCallFollowTheTwoCardRanking(String rule, String seat, String dealer, long ante, long call) {
        var round = twoCardPoker().dealer(dealer).seat(2, seat).ante(5_00).bets(1);

        assertThat(round.owedOnMainWagers(2)).as(rule).containsExactly(ante, call);
    }

    @Test
    void theTwoCardsThatASeatSetsBindAllOfItsWagers() {
        var round = twoCardPoker()
                .dealer("Qc Qd 4h 2s")
                .seat(2, "Ks Kd 9s 3c")
                .ante(5_00)
                .wagers("two-card-bonus", 1_00)
                .wagers("four-card-bonus", 1_00)
                .sets("Ks 9s")
                .bets(1);

        assertThat(round.replay().wagers()).allMatch(wager -> wager.owedNetCents() == -wager.stakeCents());
        assertThat(round.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Ac Ad Ah As, 2000", "Ac Ad Ah 2s, 2000", "Ac As Ah 2s, 1500", "Ac Ah 2d 2s, 1000"})
    void withNoSetHandRedAcesAreTakenFirstAndThenBlack(String cards, long owed) {
        assertThat(twoCardPoker().seat(2, cards).wagers("two-card-bonus", 1_00).owed(2, "two-card-bonus"))
                .isEqualTo(owed);
    }

    @ParameterizedTest
    @CsvSource({"4h 3h 9c Js, 3000", "Kh 3h 9c Js, 300", "4d 3d 9c Js, -100"})
    void inTheFourCardBonusSuitedAceToFourIsAStraightFlushAndAPlainStraightLoses(String dealer, long owed) {
        var round = twoCardPoker().dealer(dealer).seat(2, "Ah 2h 7c Ts").wagers("four-card-bonus", 1_00);

        assertThat(round.owed(2, "four-card-bonus")).isEqualTo(owed);
    }

    @Test
    void aFoldedSeatThatKeepsItsTwoCardsIsPaidItsBonus() {
        var round = twoCardPoker()
                .seat(2, "9c 9d 4h 2s")
                .ante(5_00)
                .wagers("two-card-bonus", 1_00)
                .folds()
                .sets("9c 9d");

        assertThat(round.owed(2, "two-card-bonus")).isEqualTo(1_00);
    }

    @Test
    void cardsThrownInLoseBothSideWagersUnread() {
        var round = twoCardPoker()
                .seat(2, "?? ?? ?? ??")
                .ante(5_00)
                .wagers("two-card-bonus", 1_00)
                .wagers("four-card-bonus", 1_00)
                .throwsIn();

        assertThat(round.owed(2, "two-card-bonus")).isEqualTo(-1_00);
        assertThat(round.owed(2, "four-card-bonus")).isEqualTo(-1_00);
        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void theDiscardsMayStayUnknown() {
        var round = twoCardPoker()
                .dealer("Qc Qd 4h 2s")
                .seat(2, "?? ?? ?? ??")
                .ante(5_00)
                .sets("Ks Kd")
                .bets(1);

        assertThat(round.owedOnMainWagers(2)).containsExactly(5_00L, 5_00L);
        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void theSeatsCardsAreNotReadAgainstAnUnqualifiedDealer() {
        var round = twoCardPoker().dealer("Ac Qd 4h 2s").seat(2).ante(5_00).bets(1);

        assertThat(round.owedOnMainWagers(2)).containsExactly(5_00L, 0L);
        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void againstAQualifiedDealerNothingIsPaidOnCardsThatNobodySaw() {
        var round = twoCardPoker().dealer("Qc Qd 4h 2s").seat(1, "Ks Kd ?? ??");

        assertThat(round.ante(5_00).bets(1).owedOnMainWagers(1)).containsExactly(null, null);
    }
}
