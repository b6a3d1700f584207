package org.pitledger.rules.odds;

import java.util.stream.IntStream;
import org.pitledger.rules.hands.Cards;

/**
 * A growing collection of hands that counts how many of them share no card with another hand, without looking at them.
 * It keeps, for every set of cards, how many hands hold it. By inclusion and exclusion the answer is then all hands,
 * less those that hold each one of the other's cards, plus those that hold each two, and so on.
 */
final class DisjointHands {
    private static final int MAX_CARDS = 6;

    /** Sets are numbered by size, then in colex order. Adding a higher card to a set of some size adds this. */
    private static final int[][] STEP =
            IntStream.range(0, MAX_CARDS).mapToObj(DisjointHands::steps).toArray(int[][]::new);

    private final int[] holding;
    private final int[] subsets;

    /** For hands of so many cards. */
    DisjointHands(int cards) {
        holding = new int
                [IntStream.rangeClosed(0, cards)
                        .map(size -> Cards.ways(Cards.IN_DECK, size))
                        .sum()];
        subsets = new int[1 << cards];
    }

    private static int[] steps(int size) {
        return IntStream.range(0, Long.SIZE)
                .map(bit -> Long.bitCount(Cards.DECK & ((1L << bit) - 1)))
                .map(lowerCards -> Cards.ways(Cards.IN_DECK, size) + Cards.ways(lowerCards, size + 1))
                .toArray();
    }

    void add(long hand) {
        numberSubsets(hand);
        for (int subset : subsets) {
            holding[subset]++;
        }
    }

    int avoiding(long hand) {
        numberSubsets(hand);
        int avoiding = 0;
        for (int chosen = 0; chosen < subsets.length; chosen++) {
            avoiding += (1 - 2 * (Integer.bitCount(chosen) & 1)) * holding[subsets[chosen]];
        }
        return avoiding;
    }

    private void numberSubsets(long hand) {
        int numbered = 1;
        for (long rest = hand; rest != 0; rest &= rest - 1) {
            int card = Long.numberOfTrailingZeros(rest);
            for (int chosen = 0; chosen < numbered; chosen++) {
                subsets[numbered + chosen] = subsets[chosen] + STEP[Integer.bitCount(chosen)][card];
            }
            numbered *= 2;
        }
    }
}
