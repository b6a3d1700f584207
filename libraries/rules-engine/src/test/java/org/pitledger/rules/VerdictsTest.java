package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.pitledger.rules.RoundBuilder.premiumHoldem;
import static org.pitledger.schemas.verdicts.Finding.Code.DUPLICATE_CARD;
import static org.pitledger.schemas.verdicts.Finding.Code.WRONG_CARD_COUNT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.Limits;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;
import org.pitledger.schemas.verdicts.Verdict;

class VerdictsTest {
    @Test
    void aRoundThatHasNotEndedOwesNothingYetAndHasNoFindings() {
        var round = kings().burns("Ks").isPaid("ante", 99_00).unfinished();

        assertThat(round.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(round.owedOnMainWagers(3)).containsExactly(null, null, null);
        assertThat(round.findings()).isEmpty();
    }

    @Test
    void itCanBeAskedWhatItWouldOweIfItClosedNow() {
        assertThat(Replay.asIfClosed(kings().unfinished().events()).wagers())
                .extracting(ReplayedWager::owedNetCents)
                .containsExactly(0L, 30_00L, 0L);
    }

    @Test
    void aVoidedRoundOwesNothingAndReportsOnlyFaultsOfTheCards() {
        var round = kings().isDealt("Js").wagersNow("player-bonus", 1_00).voided();

        assertThat(round.verdict()).isEqualTo(Verdict.VOID);
        assertThat(round.owedOnMainWagers(3)).containsExactly(0L, 0L, 0L);
        assertThat(round.findings()).containsExactly(DUPLICATE_CARD, WRONG_CARD_COUNT);
    }

    @Test
    void moneyMovedOnAVoidedRoundIsMispaid() {
        assertThat(kings().isPaid("play", 30_00).voided().verdict()).isEqualTo(Verdict.MISPAID);
    }

    @Test
    void aKnownDifferenceOutranksAnUnknownWager() {
        var round = kings().isPaid("ante", 10_00).seat(4).ante(5_00).bets(3);

        assertThat(round.owed(4, "ante")).isNull();
        assertThat(round.verdict()).isEqualTo(Verdict.MISPAID);
    }

    @Test
    void settlementsAddUpSoADealerCanTakeBackAnOverpayment() {
        assertThat(kings().isPaid("play", 40_00).isPaid("play", -10_00).verdict())
                .isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aWinnerThatWasNeverSettledIsMispaid() {
        assertThat(kings().andNothingElseIsPaid().verdict()).isEqualTo(Verdict.MISPAID);
    }

    @Test
    void aPaymentOnAWagerNeverPlacedIsMispaid() {
        ReplayedWager stray = kings().isPaid("player-bonus", 15_00).wager(3, "player-bonus");

        assertThat(stray.stakeCents()).isZero();
        assertThat(stray.isMispaid()).isTrue();
    }

    @Test
    void eachSidesHandIsNamedWithTheCardsThatPlay() {
        Replay replay = kings().replay();

        assertThat(replay.seatHand(3).orElseThrow().name()).isEqualTo("a pair of kings");
        assertThat(replay.dealerHand().orElseThrow().cards()).hasToString("[2h, 2c, Qd, Js, 9h]");
        assertThat(replay.seatHand(4)).isEmpty();
    }

    @Test
    void eventsThatDoNotStartWithTheOpeningAreNoRound() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Replay.of(kings().events().subList(1, 3)));
        assertThatIllegalArgumentException().isThrownBy(() -> Replay.of(List.of()));
    }

    @Test
    void aReplaySaysWhichRoundItIsAndHowItEnded() {
        Replay closed = kings().replay();

        assertThat(closed.round()).isEqualTo("R1");
        assertThat(closed.opened().table()).isEqualTo("T1");
        assertThat(closed.openedAt()).isEqualTo("2026-03-07T21:14:05-08:00");
        assertThat(List.of(
                        closed, kings().voided().replay(), kings().unfinished().replay()))
                .extracting(Replay::isClosed, Replay::isVoided)
                .containsExactly(tuple(true, false), tuple(false, true), tuple(false, false));
    }

    @Test
    void aRaiseBelongsToTheSeatsPlayerAndAnOpeningWagerOnlyToItsOwn() {
        var round = kings().player("sim-1").wagers("player-bonus", 1_00);
        round.player("sim-2").wagers("player-bonus", 1_00).wagers("xtra-bonus", 1_00);

        assertThat(round.wager(3, "ante").player()).isNull();
        assertThat(round.wager(3, "player-bonus").player()).isEqualTo("sim-1");
        assertThat(round.wager(3, "xtra-bonus").player()).isEqualTo("sim-2");
        assertThat(round.wager(3, "play").player()).isEqualTo("sim-1");
        assertThat(kings().wager(3, "play").player()).isNull();
    }

    @Test
    void wagersComeBySeatAndThenByIdInWhateverOrderTheyWerePlaced() {
        var round = kings().seat(5).wagers("player-bonus", 1_00).seat(1).wagers("player-bonus", 1_00);

        assertThat(round.wagers("hole-card-bonus", 1_00).replay().wagers())
                .extracting(wager -> wager.seat() + " " + wager.wager())
                .containsExactly(
                        "1 hole-card-bonus", "1 player-bonus", "3 ante", "3 play", "3 xtra-bonus", "5 player-bonus");
    }

    @Test
    void noHandIsNamedWhereItsCardsAreInDoubt() {
        Replay duplicated = kings().burns("Ks").replay();
        Replay longBoard = kings().board("3s").replay();

        assertThat(List.of(
                        duplicated.dealerHand(), duplicated.seatHand(3), longBoard.dealerHand(), longBoard.seatHand(3)))
                .containsOnly(Optional.empty());
        assertThat(kings().dealer("3s").replay().dealerHand()).isEmpty();
        assertThat(kings().isDealt("3s").replay().seatHand(3)).isEmpty();
    }

    @Test
    void aSeatThatSetsAHandIsShownItsTwoCardsUnlessItThrowsThemIn() {
        var round = RoundBuilder.twoCardPoker()
                .dealer("Qc Qd 4h 2s")
                .seat(2, "9c 9d ?? ??")
                .ante(5_00);

        assertThat(round.sets("9c 9d").replay().seatHand(2).orElseThrow().name())
                .isEqualTo("a pair of nines");
        assertThat(round.throwsIn().replay().seatHand(2)).isEmpty();
    }

    @Test
    void aRoundOfALaterReleaseIsRefusedByName() {
        var later = new RoundOpened("T1", "sim-dealer", "open-stud", 2, Source.TABLE, Map.of(), Limits.NONE);

        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Replay.of(List.of(new Event("R1", 0, kings().replay().openedAt(), later))))
                .withMessageContaining("round R1 needs rules version 2 of the game open-stud");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kings().wagers("lucky-seven", 1_00).replay())
                .withMessageContaining("the wager lucky-seven in Premium Hold'Em");
    }

    private static RoundBuilder kings() {
        return premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .bets(3);
    }
}
