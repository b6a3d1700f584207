package org.pitledger.rules.hands;

/**
 * A hand's worth as one number, higher being better: the place of its category, then the ranks that make the hand,
 * then its kickers. Ranks are one bit each, so they compare from the highest down.
 */
final class Strength {
    private static final int RANK_BITS = (1 << Cards.RANKS) - 1;

    private Strength() {}

    static int of(int place, int lead, int kickers) {
        return (place << Cards.RANKS | lead) << Cards.RANKS | kickers;
    }

    static int place(int strength) {
        return strength >>> (2 * Cards.RANKS);
    }

    static int lead(int strength) {
        return strength >>> Cards.RANKS & RANK_BITS;
    }

    static int kickers(int strength) {
        return strength & RANK_BITS;
    }

    /** The top rank of the highest run of that length, or 0. An ace ends a run or starts one, but none wraps around. */
    static int topOfRun(int ranks, int length) {
        int withLowAce = ranks << 1 | ranks >>> (Cards.RANKS - 1);
        int tops = withLowAce;
        for (int step = 1; step < length; step++) {
            tops &= withLowAce << step;
        }
        return Integer.highestOneBit(tops) >>> 1;
    }

    /** The highest so many of the ranks. */
    static int highest(int ranks, int count) {
        int kept = ranks;
        while (Integer.bitCount(kept) > count) {
            kept &= kept - 1;
        }
        return kept;
    }
}
