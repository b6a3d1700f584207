package org.pitledger.rules;

import org.jspecify.annotations.Nullable;
import org.pitledger.rules.hands.Hand;

/** A seat against the dealer. Each hand is ranked once, and only when asked for, since some rules never look at it. */
final class Showdown {
    private final Game game;
    private final Deal deal;
    private @Nullable Hand seat;
    private @Nullable Hand dealer;

    Showdown(Game game, Deal deal) {
        this.game = game;
        this.deal = deal;
    }

    Deal deal() {
        return deal;
    }

    Hand seat() {
        if (seat == null) {
            seat = game.seatHand(deal);
        }
        return seat;
    }

    Hand dealer() {
        if (dealer == null) {
            dealer = game.dealerHand(deal);
        }
        return dealer;
    }

    boolean dealerQualifies() {
        return game.qualifies(dealer());
    }

    Winner winner() {
        if (seat().beats(dealer())) {
            return Winner.SEAT;
        }
        return dealer().beats(seat()) ? Winner.DEALER : Winner.NEITHER;
    }

    /** The plainest rule: the better hand wins 1 to 1, and a tie pushes. */
    Outcome evenMoney() {
        return whereSeatWins(Outcome.EVEN_MONEY);
    }

    /** That outcome where the seat wins; otherwise a tie pushes and the dealer's win loses. */
    Outcome whereSeatWins(Outcome outcome) {
        return switch (winner()) {
            case SEAT -> outcome;
            case NEITHER -> Outcome.PUSH;
            case DEALER -> Outcome.LOSE;
        };
    }

    enum Winner {
        SEAT,
        NEITHER,
        DEALER
    }
}
