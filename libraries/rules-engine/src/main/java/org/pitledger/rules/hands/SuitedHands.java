package org.pitledger.rules.hands;

import java.util.List;

/** Ranks five cards by their longest suit alone. */
final class SuitedHands {
    static final List<Category> ORDER = List.of(
            Category.TWO_SUITED,
            Category.THREE_SUITED,
            Category.FOUR_SUITED,
            Category.FIVE_SUITED,
            Category.MINI_ROYAL,
            Category.STRAIGHT_FLUSH,
            Category.ROYAL_FLUSH);

    private SuitedHands() {}

    static int strength(long cards) {
        int best = 0;
        for (int suit = 0; suit < Cards.SUITS; suit++) {
            best = Math.max(best, ofSuit(Cards.ranksIn(cards, suit)));
        }
        return best;
    }

    private static int ofSuit(int ranks) {
        int run = Strength.topOfRun(ranks, 5);
        if (run != 0) {
            return of(run == Rank.ACE.bit() ? Category.ROYAL_FLUSH : Category.STRAIGHT_FLUSH, run);
        }
        if (Strength.topOfRun(ranks, 3) == Rank.ACE.bit()) {
            return of(Category.MINI_ROYAL, Rank.ACE.bit());
        }
        int suited = Integer.bitCount(ranks);
        return suited < 2 ? 0 : of(ORDER.get(suited - 2), ranks);
    }

    private static int of(Category category, int lead) {
        return Strength.of(ORDER.indexOf(category), lead, 0);
    }
}
