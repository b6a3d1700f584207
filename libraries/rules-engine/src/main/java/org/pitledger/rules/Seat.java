package org.pitledger.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;

/** What one seat was dealt, staked and decided. */
final class Seat {
    private final Game game;
    private final int number;
    private final Pile cards;
    private final List<Spot> spots = new ArrayList<>();
    private boolean folded;
    private @Nullable List<Card> set;

    Seat(Game game, int number) {
        this.game = game;
        this.number = number;
        this.cards = new Pile(game.seatCards());
    }

    /** The wager's spot, made on first use. */
    Spot spot(Wager wager) {
        int index = 0;
        while (index < spots.size() && spots.get(index).wager().id().compareTo(wager.id()) < 0) {
            index++;
        }
        if (index == spots.size() || !spots.get(index).wager().equals(wager)) {
            spots.add(index, new Spot(wager));
        }
        return spots.get(index);
    }

    void fold() {
        folded = true;
    }

    void set(List<Card> chosen) {
        set = chosen;
    }

    /** Only the last set hand counts, and only a later fold can void it, so it is taken once every event is in. */
    void takeSetHand() {
        if (!(game instanceof HandSetting setting) || (folded && !setting.outlastsAFold())) {
            set = null;
        }
        if (set != null) {
            set.forEach(cards::reveal);
        }
    }

    int number() {
        return number;
    }

    Pile cards() {
        return cards;
    }

    /** In the order of their wagers' ids. */
    List<Spot> spots() {
        return spots;
    }

    boolean hasFolded() {
        return folded;
    }

    boolean threwIn() {
        return folded && set != null && set.isEmpty();
    }

    /** The cards that it set; null where none are recorded, or they are ignored. */
    @Nullable
    List<Card> setHand() {
        return set;
    }

    /** The stake on a wager; 0 where it was never placed. */
    long stakeCents(Wager wager) {
        for (Spot spot : spots) {
            if (spot.wager().equals(wager)) {
                return spot.stakeCents();
            }
        }
        return 0;
    }

    /** Whose wager it is. A raise or a stray settlement names nobody, and so is the seat's player's. */
    @Nullable
    String player(Spot spot) {
        if (spot.isPlaced() && spot.wager().isOpening()) {
            return spot.players().isEmpty() ? null : spot.players().get(0);
        }
        for (Spot other : spots) {
            if (!other.players().isEmpty()) {
                return other.players().get(0);
            }
        }
        return null;
    }
}
