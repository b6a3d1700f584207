package org.pitledger.simulator;

import java.util.Comparator;
import java.util.List;
import org.pitledger.schemas.events.Card;

/** Sets the best two cards, and calls with a jack-high flush or better. */
final class TwoCardStrategy implements Strategy {

    private static final Comparator<TwoCards> ORDER = Comparator.comparing(TwoCards::isPair)
            .thenComparing(TwoCards::isStraightFlush)
            .thenComparingInt(two -> two.isStraightFlush() ? two.bottom() : 0)
            .thenComparing(TwoCards::isSuited)
            .thenComparing(TwoCards.BY_RANKS);

    @Override
    public int raise(List<Card> hand, List<Card> faceUp) {
        TwoCards best = TwoCards.best(hand, ORDER);
        return best.isPair() || best.isStraightFlush() || (best.isSuited() && best.top() >= Glance.JACK) ? 1 : 0;
    }

    @Override
    public List<Card> set(List<Card> hand) {
        return TwoCards.best(hand, ORDER).cards();
    }
}
