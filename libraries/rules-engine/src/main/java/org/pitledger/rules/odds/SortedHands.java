package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;

/** Hands in order of strength, the weakest at position 0. */
final class SortedHands {
    private final long[] hands;
    private final long[] positions;
    private final boolean ofClasses;

    private SortedHands(long[] hands, IntUnaryOperator strengthAt, boolean ofClasses) {
        this.hands = hands;
        this.ofClasses = ofClasses;
        this.positions = new long[hands.length];
        Arrays.setAll(positions, index -> ((long) strengthAt.applyAsInt(index) << Integer.SIZE) | index);
        Arrays.sort(positions);
    }

    /** Of those hands, whose strengths are asked for by their indexes, since a hand may be played in several ways. */
    static SortedHands of(long[] hands, IntUnaryOperator strengthAt) {
        return new SortedHands(hands, strengthAt, false);
    }

    /** Of all hands of so many cards, each position standing for a suit class. */
    static SortedHands ofAll(int cards, LongToIntFunction strength) {
        long[] hands = new SuitClasses(cards).hands();
        return new SortedHands(hands, index -> strength.applyAsInt(hands[index]), true);
    }

    int size() {
        return positions.length;
    }

    /** Where the hand at this position was among those given. */
    int index(int position) {
        return (int) positions[position];
    }

    long hand(int position) {
        return hands[index(position)];
    }

    int strength(int position) {
        return (int) (positions[position] >>> Integer.SIZE);
    }

    /** Whether this is the lowest position of its strength. */
    boolean isStep(int position) {
        return position == 0 || strength(position) != strength(position - 1);
    }

    void forEachHandOn(int position, LongConsumer action) {
        if (ofClasses) {
            SuitClasses.members(hand(position), action);
        } else {
            action.accept(hand(position));
        }
    }

    /** The lowest position that passes a test which all stronger hands pass too. */
    int lowest(LongPredicate passes) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(hand(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
