package org.pitledger.rules;

import java.util.List;
import org.pitledger.rules.hands.Cards;
import org.pitledger.schemas.events.Card;

/** The cards dealt to one place. Until it is dealt any, it stands for the game's number of unknown cards. */
final class Pile {
    private final int due;
    private int dealt;
    private int known;
    private long seen;
    private long seenTwice;

    Pile(int due) {
        this.due = due;
    }

    void add(List<Card> cards) {
        dealt += cards.size();
        for (Card card : cards) {
            if (card.isSeen()) {
                see(Cards.of(card));
            }
        }
    }

    /** Lets a card that came to light later take the place of an unknown one, if there is one. */
    void reveal(Card card) {
        if (unknown() > 0 && (seen & Cards.of(card)) != Cards.of(card)) {
            see(Cards.of(card));
        }
    }

    /** Counts the other's known cards as seen here too. */
    void takeIn(Pile other) {
        seenTwice |= other.seenTwice | (seen & other.seen);
        seen |= other.seen;
    }

    private void see(long card) {
        seenTwice |= seen & card;
        seen |= card;
        known++;
    }

    int due() {
        return due;
    }

    int dealt() {
        return dealt;
    }

    int unknown() {
        return (dealt == 0 ? due : dealt) - known;
    }

    boolean isMiscounted() {
        return dealt != 0 && dealt != due;
    }

    /** Whether it is the game's number of different, known cards. */
    boolean isWhole() {
        return !isMiscounted() && Long.bitCount(seen) == due;
    }

    long seen() {
        return seen;
    }

    long seenTwice() {
        return seenTwice;
    }
}
