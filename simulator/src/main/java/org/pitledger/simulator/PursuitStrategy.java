package org.pitledger.simulator;

import java.util.Comparator;
import java.util.List;
import org.pitledger.schemas.events.Card;

/** Sets the highest flush, and plays it when it is queen-high or better. */
final class PursuitStrategy implements Strategy {

    static final Comparator<TwoCards> ORDER =
            Comparator.comparing(TwoCards::isSuited).thenComparing(TwoCards.BY_RANKS);

    @Override
    public int raise(List<Card> hand, List<Card> faceUp) {
        return TwoCards.best(hand, ORDER).top() >= Glance.QUEEN ? 1 : 0;
    }

    @Override
    public List<Card> set(List<Card> hand) {
        return TwoCards.best(hand, ORDER).cards();
    }
}
