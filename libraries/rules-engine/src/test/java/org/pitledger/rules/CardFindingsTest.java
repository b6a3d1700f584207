package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.fiveCardPursuit;
import static org.pitledger.rules.RoundBuilder.openStud;
import static org.pitledger.rules.RoundBuilder.premiumHoldem;
import static org.pitledger.rules.RoundBuilder.twoCardPoker;
import static org.pitledger.schemas.verdicts.Finding.Code.CARDS_MISSING;
import static org.pitledger.schemas.verdicts.Finding.Code.DECISION_MISSING;
import static org.pitledger.schemas.verdicts.Finding.Code.DUPLICATE_CARD;
import static org.pitledger.schemas.verdicts.Finding.Code.ILLEGAL_HAND_SET;
import static org.pitledger.schemas.verdicts.Finding.Code.PAYTABLE_MISSING;
import static org.pitledger.schemas.verdicts.Finding.Code.SETTLEMENT_WITHOUT_WAGER;
import static org.pitledger.schemas.verdicts.Finding.Code.WRONG_CARD_COUNT;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.verdicts.Finding;
import org.pitledger.schemas.verdicts.Verdict;

class CardFindingsTest {
    private static final String QUEENS = "Qc Qd 4h 2s";

    @Test
    void aCardInTwoPlacesLeavesFoldedAndNeverPlacedWagersUnknownAndNothingIsRead() {
        var round = premiumHoldem()
                .dealer("2h 2h ??")
                .seat(3)
                .ante(10_00)
                .wagers("player-bonus", 1_00)
                .folds()
                .isPaid("play", 5_00);

        assertThat(round.replay().wagers()).hasSize(4).allMatch(wager -> wager.owedNetCents() == null);
        assertThat(round.findings()).containsExactly(DUPLICATE_CARD, SETTLEMENT_WITHOUT_WAGER);
    }

    @Test
    void aMiscountedBoardSparesAWagerThatDoesNotReadItAndIsNotAlsoMissing() {
        var round = premiumHoldem()
                .board("2c 7d ??")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .wagers("hole-card-bonus", 1_00)
                .bets(3);

        assertThat(round.owed(3, "ante")).isNull();
        assertThat(round.owed(3, "hole-card-bonus")).isEqualTo(1_00);
        assertThat(round.findings()).containsExactly(WRONG_CARD_COUNT);
    }

    @Test
    void cardsDealtInPartsMakeOneHandAndBurntCardsAreNotCounted() {
        var round = twoCardPoker()
                .burns("3c 3d 3h")
                .dealer("Qc Qd")
                .dealer("4h 2s")
                .seat(2, "Ks")
                .isDealt("Kd 9s 8c")
                .ante(5_00)
                .bets(1);

        assertThat(round.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void unknownCardsThatNoWagerReadsAreNoFinding() {
        assertThat(premiumHoldem()
                        .dealer("?? ?? ??")
                        .seat(3)
                        .ante(10_00)
                        .folds()
                        .seat(4, "As ?? ??")
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aHandThatWasNeverDealtIsAllUnknown() {
        var round = openStud().dealer("Kc Jd 9h 7s 4c 2d").seat(1).ante(5_00).bets(1);

        assertThat(round.replay().findings())
                .containsExactly(new Finding(CARDS_MISSING, 1, "The record does not show any of seat 1's cards."));
    }

    @Test
    void aWagerThatLacksItsDecisionOrPaytableReadsNothing() {
        var round = openStud().seat(1).ante(5_00).wagers("two-way-bonus", 1_00).withNoPaytableFor("two-way-bonus");

        assertThat(round.findings()).containsExactlyInAnyOrder(DECISION_MISSING, PAYTABLE_MISSING);
    }

    @Test
    void aMissingPaytableLeavesEvenAThrownInWagerUnknownAndMattersOnlyWhereItsWagerIsPlaced() {
        var round = twoCardPoker()
                .withNoPaytableFor("two-card-bonus")
                .seat(2)
                .ante(5_00)
                .throwsIn();

        assertThat(round.findings()).isEmpty();
        assertThat(round.wagers("two-card-bonus", 1_00).owed(2, "two-card-bonus"))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            As       | Seat 4 set 1 card as its hand, not 2.
            As Ks 4c | Seat 4 set 3 cards as its hand, not 2.
            As As    | Seat 4 set the ace of spades twice.
            As 4c    | Seat 4 set the ace of spades and the four of clubs, but they are not of one suit.
            Jd 2d    | Seat 4 set the jack of diamonds and the two of diamonds, which it was not dealt.
            ''       | Seat 4 threw in its cards without folding.
            """)
    void anIllegalSetHandSparesTheWagersOnAllFiveCards(String set, String detail) {
        var round = fiveCardPursuit()
                .dealer("Jd 2d 5c 7h 9s")
                .seat(4, "As Ks 4c 8s 3h")
                .ante(5_00)
                .wagers("flush-bonus", 1_00)
                .sets(set)
                .bets(1);

        assertThat(round.replay().findings()).containsExactly(new Finding(ILLEGAL_HAND_SET, 4, detail));
        assertThat(round.owedOnMainWagers(4)).containsExactly(null, null);
        assertThat(round.owed(4, "flush-bonus")).isEqualTo(1_00);
    }

    @Test
    void anIllegalSetHandIsPaidAgainstAnUnqualifiedDealer() {
        var round = twoCardPoker()
                .dealer("Ac Qd 4h 2s")
                .seat(2, "9c 9d 5h 3s")
                .ante(5_00)
                .sets("9c")
                .bets(1);

        assertThat(round.owedOnMainWagers(2)).containsExactly(5_00L, 0L);
        assertThat(round.verdict()).isEqualTo(Verdict.IRREGULAR);
    }

    @Test
    void aSetCardIsADuplicateOnlyWhereItTookThePlaceOfAnUnknownOne() {
        assertThat(twoCardPoker()
                        .dealer(QUEENS)
                        .seat(2, "Qs 9d 5h 3s")
                        .ante(5_00)
                        .sets("Qs Qc")
                        .bets(1)
                        .findings())
                .containsExactly(ILLEGAL_HAND_SET);
        assertThat(twoCardPoker()
                        .dealer(QUEENS)
                        .seat(2, "Qs 9d 5h ??")
                        .ante(5_00)
                        .sets("Qs Qc")
                        .bets(1)
                        .findings())
                .containsExactly(DUPLICATE_CARD);
    }

    @Test
    void onlyTheLastSetHandCounts() {
        var round = twoCardPoker()
                .dealer(QUEENS)
                .seat(2, "?? ?? ?? ??")
                .ante(5_00)
                .sets("Qc")
                .sets("Ks Kd")
                .bets(1);

        assertThat(round.owed(2, "call")).isEqualTo(5_00);
        assertThat(round.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8c 8d 5h 3s, 1, 1", "8c 8d 5h 3s, 3, 0", "Ac Ad 5h ??, 1, 0"})
    void aBonusIsLiveOnlyUnderThePostedPaytableAndWithAllFourCardsKnown(String cards, String paytable, int findings) {
        var round = twoCardPoker()
                .paytable("two-card-bonus", paytable)
                .seat(2, cards)
                .ante(5_00)
                .wagers("two-card-bonus", 1_00)
                .throwsIn();

        assertThat(round.findings()).hasSize(findings);
        assertThat(round.owed(2, "two-card-bonus")).isEqualTo(-1_00);
    }

    @Test
    void noBonusIsLiveInARoundWithACardInTwoPlaces() {
        var round = twoCardPoker()
                .burns("2c 2c")
                .seat(2, "9c 9d 5h 3s")
                .ante(5_00)
                .wagers("two-card-bonus", 1_00)
                .throwsIn();

        assertThat(round.findings()).containsExactly(DUPLICATE_CARD);
    }

    @Test
    void theDealersAndTheBoardsCardsAreCountedEvenWhereNoWagerReadsThem() {
        var round = premiumHoldem().board("2c 7d 9h").dealer("2h 4c").seat(3, "Ks Kd 5c");

        assertThat(round.ante(10_00).folds().replay().findings())
                .extracting(Finding::detail)
                .containsExactly("The dealer was dealt 2 cards, not 3.", "The board was dealt 3 cards, not 4.");
    }

    @Test
    void anIllegalSetHandDoesNotHideThatTheDealersCardsAreMissing() {
        var round = twoCardPoker().dealer("Qc Qd ?? ??").seat(2, "9c 9d 5h 3s");

        assertThat(round.ante(5_00).sets("9c 9h").bets(1).findings())
                .containsExactly(Finding.Code.ILLEGAL_HAND_SET, Finding.Code.CARDS_MISSING);
    }
}
