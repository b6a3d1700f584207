package org.pitledger.service.rounds.felt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;

/** The cards dealt to one place, side by side. */
public final class CardFan {

    private static final int CARD_WIDTH = 60;
    private static final int MAX_SPACING = 66;

    private final int due;
    private final List<Laid> cards = new ArrayList<>();

    CardFan(int due) {
        this.due = due;
    }

    public List<Laid> cards() {
        return cards;
    }

    /** How many places the table has printed for it. */
    public int due() {
        return due;
    }

    /** The middle of the card at this index, from the middle of a fan that has so much room. */
    public int x(int index, int room) {
        int gaps = Math.max(due, cards.size()) - 1;
        return gaps < 1
                ? 0
                : (int) Math.round((index - gaps / 2.0) * Math.min(MAX_SPACING, (room - CARD_WIDTH) / (double) gaps));
    }

    void deal(List<Card> dealt, int step, boolean faceUp) {
        dealt.forEach(card -> cards.add(new Laid(card, step, faceUp && card.isSeen() ? Integer.valueOf(step) : null)));
    }

    void turnUp(int count, int step) {
        for (int index = 0; index < Math.min(count, cards.size()); index++) {
            Laid laid = cards.get(index);
            if (laid.card.isSeen() && laid.turned == null) {
                cards.set(index, new Laid(laid.card, laid.dealt, step));
            }
        }
    }

    /** A card that is first seen when it is set takes the place of an unknown one. */
    void reveal(Card card, int step) {
        List<Card> held = cards.stream().map(Laid::card).toList();
        int unknown = held.indexOf(Card.UNSEEN);
        if (!card.isSeen() || held.contains(card)) {
            return;
        }
        if (unknown >= 0) {
            cards.set(unknown, new Laid(card, cards.get(unknown).dealt, step));
        } else if (cards.size() < due) {
            cards.add(new Laid(card, step, step));
        }
    }

    /** A card with the steps at which it was dealt and turned up; {@code turned} is null where it stays face down. */
    public record Laid(Card card, int dealt, @Nullable Integer turned) {}
}
