package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;

/** Hands in order of strength, one to a rung, the weakest on rung 0. */
final class SortedHands {
    private final long[] hands;
    private final long[] rungs;
    private final boolean ofClasses;

    private SortedHands(long[] hands, IntUnaryOperator strengthAt, boolean ofClasses) {
        this.hands = hands;
        this.ofClasses = ofClasses;
        this.rungs = new long[hands.length];
        Arrays.setAll(rungs, index -> ((long) strengthAt.applyAsInt(index) << Integer.SIZE) | index);
        Arrays.sort(rungs);
    }

    /** Of those hands, whose strengths are asked for by their indexes, since a hand may be played in several ways. */
    static SortedHands of(long[] hands, IntUnaryOperator strengthAt) {
        return new SortedHands(hands, strengthAt, false);
    }

    /** Of all hands of so many cards, each rung standing for a suit class. */
    static SortedHands ofAll(int cards, LongToIntFunction strength) {
        long[] hands = new SuitClasses(cards).hands();
        return new SortedHands(hands, index -> strength.applyAsInt(hands[index]), true);
    }

    int size() {
        return rungs.length;
    }

    /** Where the rung's hand was among those given. */
    int index(int rung) {
        return (int) rungs[rung];
    }

    long hand(int rung) {
        return hands[index(rung)];
    }

    int strength(int rung) {
        return (int) (rungs[rung] >>> Integer.SIZE);
    }

    /** Whether the rung is the lowest of its strength. */
    boolean isStep(int rung) {
        return rung == 0 || strength(rung) != strength(rung - 1);
    }

    void forEachHandOn(int rung, LongConsumer action) {
        if (ofClasses) {
            SuitClasses.members(hand(rung), action);
        } else {
            action.accept(hand(rung));
        }
    }

    /** The lowest rung that passes a test which all stronger hands pass too. */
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
