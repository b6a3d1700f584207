package org.pitledger.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pitledger.schemas.events.Card;

/** Two cards that a seat might set, the higher first. */
record TwoCards(Card high, Card low) {

    static final Comparator<TwoCards> BY_RANKS =
            Comparator.comparingInt(TwoCards::top).thenComparingInt(TwoCards::bottom);

    /** The best choice from a hand. */
    static TwoCards best(List<Card> hand, Comparator<TwoCards> order) {
        var choices = new ArrayList<TwoCards>();
        for (Card high : hand) {
            for (Card low : hand) {
                if (high.code() > low.code()) {
                    choices.add(new TwoCards(high, low));
                }
            }
        }
        return Collections.max(choices, order);
    }

    int top() {
        return Glance.rank(high);
    }

    int bottom() {
        return Glance.rank(low);
    }

    boolean isPair() {
        return top() == bottom();
    }

    boolean isSuited() {
        return Glance.suit(high) == Glance.suit(low);
    }

    boolean isStraightFlush() {
        return isSuited() && (top() - bottom() == 1 || (top() == Glance.ACE && bottom() == 2));
    }

    List<Card> cards() {
        return List.of(high, low);
    }
}
