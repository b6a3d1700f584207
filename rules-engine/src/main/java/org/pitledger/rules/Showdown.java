package org.pitledger.rules;

import org.pitledger.rules.hands.Hand;

/** A seat against the dealer. The seat's hand is ranked only when asked for, since some rules never look at it. */
record Showdown(Game game, Deal deal, Hand dealer) {
    Showdown(Game game, Deal deal) {
        this(game, deal, game.dealerHand(deal));
    }

    Hand seat() {
        return game.seatHand(deal);
    }

    boolean dealerQualifies() {
        return game.qualifies(dealer);
    }

    Winner winner() {
        Hand seat = seat();
        if (seat.beats(dealer)) {
            return Winner.SEAT;
        }
        return dealer.beats(seat) ? Winner.DEALER : Winner.NEITHER;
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
