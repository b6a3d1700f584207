package org.pitledger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.pitledger.rules.Told.premiumHoldem;
import static org.pitledger.schemas.verdicts.Finding.Code.DUPLICATE_CARD;
import static org.pitledger.schemas.verdicts.Finding.Code.WRONG_CARD_COUNT;

import java.util.List;
import org.junit.jupiter.api.Test;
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

    private static Told kings() {
        return premiumHoldem()
                .board("2c 7d 9h Js")
                .dealer("2h 4c Qd")
                .seat(3, "Ks Kd 5c")
                .ante(10_00)
                .bets(3);
    }
}
