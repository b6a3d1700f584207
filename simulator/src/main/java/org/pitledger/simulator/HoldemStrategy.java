package org.pitledger.simulator;

import java.util.List;
import org.pitledger.schemas.events.Card;

/** Bets big on a pair or high cards; after the board, by how much the seat's own cards add to it. */
final class HoldemStrategy implements Strategy {

    @Override
    public int raise(List<Card> hand, List<Card> faceUp) {
        var own = new Glance(hand);
        if (faceUp.isEmpty()) {
            boolean highCards = hand.stream().mapToInt(Glance::rank).sum() >= 31;
            return own.highest(2) >= 4 || highCards ? 3 : 0;
        }
        var board = new Glance(faceUp);
        var all = new Glance(hand, faceUp);
        int pairsMade = all.pairs() - board.pairs();
        boolean improved = all.hasThreeOfAKindOrBetter() && !board.hasThreeOfAKindOrBetter();
        if (improved
                || pairsMade >= 2
                || (pairsMade == 1 && (board.pairs() > 0 || all.highest(2) >= board.highest(1)))) {
            return 2;
        }
        return pairsMade > 0 || (board.pairs() > 0 && own.highest(1) >= Glance.KING) ? 1 : 0;
    }
}
