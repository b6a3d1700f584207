package org.pitledger.simulator;

import java.util.List;
import org.pitledger.schemas.events.Card;

/** Raises while the dealer shows nothing, and folds only to high two pair, which pays too little for the risk. */
final class StudStrategy implements Strategy {

    @Override
    public int raise(List<Card> hand, List<Card> faceUp) {
        var dealer = new Glance(faceUp);
        boolean bets = switch (faceUp.size()) {
            case 2 -> dealer.pairs() == 0 && dealer.highest(1) < Glance.ACE;
            case 4 -> dealer.pairs() == 0 && dealer.longestSuit() < 4;
            default -> dealer.hasThreeOfAKindOrBetter() || dealer.pairs() < 2 || dealer.highest(2) < Glance.KING;
        };
        return bets ? 1 : 0;
    }
}
