package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.openStud;
import static org.pitledger.rules.RoundBuilder.premiumHoldem;
import static org.pitledger.rules.RoundBuilder.twoCardPoker;

import org.junit.jupiter.api.Test;

/** What the guest is told. */
class ExplanationTest {
    @Test
    void aPushedAnteNamesBothHandsAndTheQualifier() {
        var round = premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .bets(3);

        assertThat(round.why(3, "ante"))
                .isEqualTo(
                        "Seat 3's pair of kings beats the dealer's pair of twos. The dealer does not qualify, which takes a pair of threes or better, so the Ante of $10.00 pushes.");
        assertThat(round.why(3, "play")).endsWith("so the Play of $30.00 wins $30.00 at even money.");
        assertThat(round.why(3, "xtra-bonus"))
                .endsWith("has no line for that (its lowest is \"straight\"), so the X-tra Bonus of $10.00 pushes.");
    }

    @Test
    void aLossToAnUnqualifiedDealerSaysThatItIsNoMistake() {
        var round = premiumHoldem()
                .board("2c 7d 9h As")
                .dealer("Kh 4c Qd")
                .seat(3, "Ks Jd 5c")
                .ante(10_00)
                .bets(1);

        assertThat(round.why(3, "ante"))
                .isEqualTo(
                        "Seat 3's ace high loses to the dealer's ace high on the highest card that differs, jack against queen, so the Ante of $10.00 loses. It loses even though the dealer does not qualify.");
    }

    @Test
    void equalPairsArePartedByTheKicker() {
        var round = premiumHoldem()
                .board("2c 7d 9h 9s")
                .dealer("Kh 4c Qd")
                .seat(3, "As 3d 5c")
                .ante(10_00)
                .bets(1);

        assertThat(round.why(3, "play")).contains("pair of nines on the kicker, ace against king, so");
    }

    @Test
    void aPaytableWinNamesTheHandTheLineAndTheRounding() {
        assertThat(flush().chip(1_00).why(1, "xtra-bonus"))
                .isEqualTo(
                        "Seat 1's ace-high flush beats the dealer's pair of jacks. The X-tra Bonus goes by the seat's winning hand: an ace-high flush. The paytable pays 3 to 2 on its line \"flush\", so the X-tra Bonus of $25.00 wins $37.00, rounded down to whole chips of $1.00.");
    }

    @Test
    void aCappedWinSaysWhatItWouldHaveWon() {
        assertThat(flush().payoutCap(30_00).why(1, "xtra-bonus"))
                .endsWith(
                        "would win $37.50. But the round's wins at more than even money come to $37.50, above the table's payout limit of $30.00. They share the limit in proportion, rounded down to the cent, so this one wins $30.00.");
        assertThat(flush().payoutCap(1_00).why(1, "xtra-bonus"))
                .endsWith("none gets less than its stake, so this one wins $25.00.");
        assertThat(flush().payoutCap(1_00).seat(2).ante(5_00).why(1, "xtra-bonus"))
                .endsWith("another wager's result is unknown, so this one's share cannot be known.");
    }

    @Test
    void theTwoWayBonusSaysWhoseHandItIsPaidOn() {
        var round = openStud()
                .dealer("8c 8d 8h Ks 4c 2d")
                .seat(1, "As Qd 9c 6d 3h 2s")
                .wagers("two-way-bonus", 1_00);

        assertThat(round.why(1, "two-way-bonus"))
                .isEqualTo(
                        "Seat 1's ace high loses to the dealer's three of a kind (eights). The Two Way Bonus goes by the higher of the two hands: three of a kind (eights). Paytable A pays 4 to 1 on its line \"three of a kind\", so the Two Way Bonus of $1.00 wins $4.00.");
    }

    @Test
    void theSurprisesOfTheTwoCardRankingAreSpeltOut() {
        assertThat(twoCards("As Ks 4d 8c", "2c 2d 7h 9s").why(2, "call"))
                .startsWith(
                        "Seat 2's ace-king straight flush loses to the dealer's pair of twos (in this game a pair is above any suited cards), so");
        assertThat(twoCards("Ac 2c 7h 9s", "3s 2s 5d 8h").why(2, "call"))
                .contains("three-two straight flush (ace-two is the lowest of them), so");
        assertThat(twoCards("Ac 2c 7h 9s", "Ts 2s 5d 8h").why(2, "ante"))
                .isEqualTo(
                        "The dealer has a ten-two flush and does not qualify, which takes a jack-high flush or better, so the Ante of $5.00 wins $5.00 at even money.");
    }

    @Test
    void aSeatThatSetItsHandBadlyIsToldSo() {
        assertThat(twoCards("Ks Kd 9s 3c", "Qc Qd 4h 2s").sets("Ks 9s").why(2, "call"))
                .endsWith(
                        "loses. The seat could have set a pair of kings, but the two cards that it set are the ones that play.");
    }

    @Test
    void aWagerThatTheCardsDoNotSettleSaysWhatDoes() {
        assertThat(flush().folds().why(1, "ante"))
                .isEqualTo("Seat 1 folded, so the Ante of $25.00 loses, whatever the dealer holds.");
        assertThat(flush().voided().why(1, "ante"))
                .isEqualTo("The round was voided, so the Ante of $25.00 neither wins nor loses.");
        assertThat(flush().unfinished().why(1, "ante"))
                .isEqualTo("The round has not ended, so nothing is owed yet on the Ante of $25.00.");
        assertThat(flush().isPaid("player-bonus", 1).why(1, "player-bonus"))
                .isEqualTo("Seat 1 never placed the Player Bonus, so nothing is owed on it.");
        assertThat(flush().dealer("8c").why(1, "ante"))
                .isEqualTo("The dealer was dealt 4 cards, not 3. So the result of the Ante of $25.00 cannot be known.");
    }

    private static RoundBuilder flush() {
        return premiumHoldem()
                .board("2h 7h 9h Js")
                .dealer("Jc 3c 4d")
                .seat(1, "Ah Kh 4c")
                .ante(25_00)
                .bets(3);
    }

    private static RoundBuilder twoCards(String seat, String dealer) {
        return twoCardPoker().dealer(dealer).seat(2, seat).ante(5_00).bets(1);
    }
}
