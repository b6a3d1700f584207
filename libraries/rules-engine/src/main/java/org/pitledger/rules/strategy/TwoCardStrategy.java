package org.pitledger.rules.strategy;

import org.pitledger.rules.Game;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Ranking;

/** Sets the best two cards, and calls with a suited queen-six or better. */
record TwoCardStrategy(Game game) implements Strategy {
    private static final int WEAKEST_CALL = Ranking.TWO_CARDS.strength(Cards.parse("Qs 6s"));

    @Override
    public int raise(long own, long faceUp) {
        return Ranking.TWO_CARDS.strength(set(own)) >= WEAKEST_CALL ? 1 : 0;
    }

    @Override
    public long set(long own) {
        return game.deal(own, 0, 0).set();
    }
}
