package org.pitledger.simulator;

import java.util.Arrays;
import java.util.List;
import org.pitledger.schemas.events.Card;

/** What a player notices in some cards without ranking the hand. Ranks run from 2 to 14, the ace. */
final class Glance {

    static final int JACK = 11;
    static final int QUEEN = 12;
    static final int KING = 13;
    static final int ACE = 14;

    private final int[] ofRank = new int[ACE + 1];
    private final int[] ofSuit = new int[4];

    Glance(List<Card> cards) {
        add(cards);
    }

    Glance(List<Card> cards, List<Card> more) {
        add(cards);
        add(more);
    }

    static int rank(Card card) {
        return card.code() / 4 + 2;
    }

    static int suit(Card card) {
        return card.code() % 4;
    }

    static Card card(int rank, int suit) {
        return Card.deck().get((rank - 2) * 4 + suit);
    }

    /** The highest rank that is held at least this often, or 0. */
    int highest(int times) {
        int rank = ACE;
        while (rank > 0 && ofRank[rank] < times) {
            rank--;
        }
        return rank;
    }

    int pairs() {
        return (int) Arrays.stream(ofRank).filter(held -> held >= 2).count();
    }

    int longestSuit() {
        return Arrays.stream(ofSuit).max().orElseThrow();
    }

    boolean hasThreeOfAKindOrBetter() {
        return highest(3) > 0 || longestSuit() >= 5 || hasStraight();
    }

    private boolean hasStraight() {
        int run = Math.min(1, ofRank[ACE]);
        for (int rank = 2; rank <= ACE && run < 5; rank++) {
            run = ofRank[rank] > 0 ? run + 1 : 0;
        }
        return run == 5;
    }

    private void add(List<Card> cards) {
        for (Card card : cards) {
            ofRank[rank(card)]++;
            ofSuit[suit(card)]++;
        }
    }
}
