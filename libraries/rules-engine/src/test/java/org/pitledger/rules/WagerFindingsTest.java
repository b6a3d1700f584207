package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.rules.RoundBuilder.openStud;
import static org.pitledger.rules.RoundBuilder.premiumHoldem;
import static org.pitledger.rules.RoundBuilder.twoCardPoker;
import static org.pitledger.schemas.verdicts.Finding.Code.LATE_WAGER;
import static org.pitledger.schemas.verdicts.Finding.Code.MISSING_WAGER;
import static org.pitledger.schemas.verdicts.Finding.Code.OUT_OF_LIMITS;
import static org.pitledger.schemas.verdicts.Finding.Code.WRONG_WAGER_SIZE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.verdicts.Finding;

class WagerFindingsTest {
    @ParameterizedTest
    @CsvSource({"1, true, false", "2, true, false", "3, false, true", "4, true, true"})
    void playIsThreeTimesBeforeTheBoardAndOnceOrTwiceAfter(int antes, boolean wrongBefore, boolean wrongAfter) {
        assertThat(kings().bets(antes).boardShows(4).findings().contains(WRONG_WAGER_SIZE))
                .isEqualTo(wrongBefore);
        assertThat(kings().boardShows(1).bets(antes).findings().contains(WRONG_WAGER_SIZE))
                .isEqualTo(wrongAfter);
        assertThat(kings().bets(antes).findings().contains(WRONG_WAGER_SIZE)).isEqualTo(wrongBefore && wrongAfter);
    }

    @Test
    void aPlayInPartsIsSummedAndTimedByItsFirstPart() {
        var round = kings().bets(1).boardShows(4).bets(2);

        assertThat(round.owed(3, "play")).isEqualTo(30_00);
        assertThat(round.findings()).isEmpty();
    }

    @Test
    void aWrongSizeIsPaidAsPlaced() {
        var round = kings().wagers("xtra-bonus", 5_00).bets("play", 45_00);

        assertThat(round.owed(3, "play")).isEqualTo(45_00);
        assertThat(round.replay().findings())
                .extracting(Finding::code)
                .containsExactly(WRONG_WAGER_SIZE, WRONG_WAGER_SIZE);
    }

    @Test
    void withNoAnteNoSizeIsWrong() {
        assertThat(twoCardPoker()
                        .dealer("Ac Qd 4h 2s")
                        .seat(2)
                        .bets("call", 7_00)
                        .findings())
                .containsExactly(MISSING_WAGER);
    }

    @Test
    void limitsBoundTheSummedOpeningWagersAndNoRaise() {
        assertThat(kings().limits(10_00, 10_00).bets(3).findings()).isEmpty();
        assertThat(kings().ante(10_00).limits(15_00, 20_00).bets(6).findings()).isEmpty();
        assertThat(kings().ante(10_00).limits(5_00, 19_99).bets(6).findings()).containsExactly(OUT_OF_LIMITS);
    }

    @Test
    void aBurntCardStartsTheDeal() {
        assertThat(openStud()
                        .burns("??")
                        .seat(1)
                        .wagersNow("ante", 5_00)
                        .folds()
                        .findings())
                .containsExactly(LATE_WAGER);
    }

    @Test
    void aRaiseAfterAFoldIsLateAndLost() {
        var round = kings().folds().bets(3);

        assertThat(round.owed(3, "play")).isEqualTo(-30_00);
        assertThat(round.findings()).containsExactly(LATE_WAGER);
    }

    @Test
    void aRaiseIsLateOnceTheDealerShowsACardByTheLatestCount() {
        assertThat(kings().bets(2).dealerShows(1).bets(1).replay().findings())
                .containsExactly(
                        new Finding(LATE_WAGER, 3, "Seat 3's Play was increased after the dealer had shown a card."));
        assertThat(kings().dealerShows(1).dealerShows(0).bets(3).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "first-2, 0, false",
        "first-2, 2, false",
        "first-2, 3, true",
        "next-2, 2, false",
        "next-2, 4, false",
        "next-2, 5, true",
        "last-2, 6, false"
    })
    void inOpenStudEachRaiseHasItsMomentAndAnEarlyOneIsNoFinding(String raise, int shown, boolean late) {
        var round = openStud()
                .seat(1)
                .ante(5_00)
                .dealerShows(shown)
                .bets(raise, 5_00)
                .folds();

        assertThat(round.findings().contains(LATE_WAGER)).isEqualTo(late);
    }

    @Test
    void inOpenStudARaiseIsLateOnceTheSeatHasACard() {
        assertThat(openStud()
                        .seat(1)
                        .ante(5_00)
                        .isDealt("?? ?? ?? ?? ?? ??")
                        .bets(1)
                        .folds()
                        .findings())
                .containsExactly(LATE_WAGER);
    }

    @Test
    void theFourGamesCountDistinctSeatsAndWagersAndAWagerWithNoPlayerCountsForNobody() {
        var round = premiumHoldem()
                .player("sim-1")
                .seat(1)
                .ante(5_00)
                .ante(5_00)
                .folds()
                .seat(2)
                .ante(5_00)
                .folds();

        assertThat(round.player(null)
                        .seat(3)
                        .ante(5_00)
                        .folds()
                        .seat(4)
                        .ante(5_00)
                        .folds()
                        .seat(5)
                        .ante(5_00)
                        .folds()
                        .findings())
                .isEmpty();
    }

    @Test
    void otherGamesLetAPlayerHaveAnyNumberOfWagers() {
        var round = twoCardPoker().player("sim-1");
        for (int seat = 1; seat <= 5; seat++) {
            round.seat(seat).ante(5_00).folds();
        }

        assertThat(round.findings()).isEmpty();
    }

    @Test
    void showingNoCardOfTheBoardLeavesThePlayFreeToBeAnySize() {
        var round = premiumHoldem().board("2c 7d 9h Js").dealer("2h 4c Qd").seat(3, "Ks Kd 5c");

        assertThat(round.ante(10_00).boardShows(0).bets(1).findings()).isEmpty();
    }

    private static RoundBuilder kings() {
        return premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00);
    }
}
