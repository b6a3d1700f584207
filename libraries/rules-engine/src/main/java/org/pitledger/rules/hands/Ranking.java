package org.pitledger.rules.hands;

import static org.pitledger.rules.hands.Category.FLUSH;
import static org.pitledger.rules.hands.Category.FOUR_OF_A_KIND;
import static org.pitledger.rules.hands.Category.HIGH_CARD;
import static org.pitledger.rules.hands.Category.MINI_ROYAL;
import static org.pitledger.rules.hands.Category.PAIR;
import static org.pitledger.rules.hands.Category.ROYAL_FLUSH;
import static org.pitledger.rules.hands.Category.STRAIGHT;
import static org.pitledger.rules.hands.Category.STRAIGHT_FLUSH;
import static org.pitledger.rules.hands.Category.THREE_OF_A_KIND;
import static org.pitledger.rules.hands.Category.TWO_PAIR;

import java.util.List;
import java.util.function.LongToIntFunction;

/** A way to rank hands: how many cards play, and the categories from worst to best. */
public final class Ranking {
    /** The best five of five, six or seven cards. */
    public static final Ranking POKER = new Ranking(5, PokerHands.ORDER, PokerHands::strength);

    /** Five cards, by how many share a suit. */
    public static final Ranking SUITS = new Ranking(5, SuitedHands.ORDER, SuitedHands::strength);

    public static final Ranking FOUR_CARDS = ofExactly(
            4,
            HIGH_CARD,
            PAIR,
            STRAIGHT,
            TWO_PAIR,
            FLUSH,
            THREE_OF_A_KIND,
            STRAIGHT_FLUSH,
            FOUR_OF_A_KIND,
            ROYAL_FLUSH);

    public static final Ranking THREE_CARDS =
            ofExactly(3, HIGH_CARD, PAIR, FLUSH, STRAIGHT, THREE_OF_A_KIND, STRAIGHT_FLUSH);

    /** Suited A-K-Q stands above the other straight flushes. */
    public static final Ranking THREE_CARDS_WITH_MINI_ROYAL =
            ofExactly(3, HIGH_CARD, PAIR, FLUSH, STRAIGHT, THREE_OF_A_KIND, STRAIGHT_FLUSH, MINI_ROYAL);

    public static final Ranking TWO_CARDS = ofExactly(2, HIGH_CARD, FLUSH, STRAIGHT_FLUSH, PAIR);

    /** Two suited cards, the ace always high. */
    public static final Ranking TWO_CARD_FLUSH =
            new Ranking(2, List.of(FLUSH), cards -> Strength.of(0, Cards.ranks(cards), 0));

    private final int plays;
    private final List<Category> order;
    private final LongToIntFunction strength;

    private Ranking(int plays, List<Category> order, LongToIntFunction strength) {
        this.plays = plays;
        this.order = order;
        this.strength = strength;
    }

    private static Ranking ofExactly(int plays, Category... worstFirst) {
        List<Category> order = List.of(worstFirst);
        return new Ranking(plays, order, cards -> ShortHands.strength(cards, order));
    }

    /** A number that is higher for a better hand and equal for a tie. Allocates nothing. */
    public int strength(long cards) {
        return strength.applyAsInt(cards);
    }

    public Hand hand(long cards) {
        return new Hand(this, cards, strength(cards));
    }

    int plays() {
        return plays;
    }

    /** How many categories are worse than this one. */
    int place(Category category) {
        return order.indexOf(category);
    }

    List<Category> order() {
        return order;
    }
}
