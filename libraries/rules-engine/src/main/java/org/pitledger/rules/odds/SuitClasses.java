package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pitledger.rules.hands.Cards;

/**
 * Hands that differ only by renaming suits form a class, of up to 24. Where no rule names a suit, one hand stands for
 * its class: that whose suits' sets of ranks, read as numbers, never rise from clubs to spades.
 */
final class SuitClasses {
    private static final int SUIT_PERMUTATIONS = 24;
    private static final int[][] RANK_SETS_BY_SIZE = IntStream.rangeClosed(0, Cards.RANKS)
            .mapToObj(size -> IntStream.range(0, 1 << Cards.RANKS)
                    .filter(ranks -> Integer.bitCount(ranks) == size)
                    .toArray())
            .toArray(int[][]::new);

    private final long[] hands;

    /** The classes of hands of so many cards. */
    SuitClasses(int cards) {
        LongStream.Builder all = LongStream.builder();
        forEach(cards, all);
        hands = all.build().sorted().toArray();
    }

    /** The hand that stands for each class. */
    long[] hands() {
        return hands;
    }

    /** Where any hand's class is among {@link #hands()}. */
    int indexOf(long hand) {
        int[] suits = suits(hand);
        Arrays.sort(suits);
        long standing = 0;
        for (int suit = 0; suit < Cards.SUITS; suit++) {
            standing |= Cards.inSuit(suit, suits[Cards.SUITS - 1 - suit]);
        }
        return Arrays.binarySearch(hands, standing);
    }

    static void forEach(int cards, LongConsumer action) {
        fill(0, 0, cards, Integer.MAX_VALUE, action);
    }

    private static void fill(long hand, int suit, int cardsLeft, int highest, LongConsumer action) {
        if (suit == Cards.SUITS) {
            action.accept(hand);
            return;
        }
        for (int size = suit == Cards.SUITS - 1 ? cardsLeft : 0; size <= cardsLeft; size++) {
            for (int ranks : RANK_SETS_BY_SIZE[size]) {
                if (ranks > highest) {
                    break;
                }
                fill(hand | Cards.inSuit(suit, ranks), suit + 1, cardsLeft - size, ranks, action);
            }
        }
    }

    /** How many hands this one stands for. */
    static int size(long standing) {
        int size = SUIT_PERMUTATIONS;
        int alike = 1;
        for (int suit = 1; suit < Cards.SUITS; suit++) {
            alike = Cards.ranksIn(standing, suit) == Cards.ranksIn(standing, suit - 1) ? alike + 1 : 1;
            size /= alike;
        }
        return size;
    }

    /** Calls the action with each hand that this one stands for. */
    static void members(long standing, LongConsumer action) {
        rename(suits(standing), 0, 0, action);
    }

    private static void rename(int[] suits, int taken, long hand, LongConsumer action) {
        int next = Integer.bitCount(taken);
        if (next == Cards.SUITS) {
            action.accept(hand);
            return;
        }
        int last = -1;
        for (int suit = 0; suit < Cards.SUITS; suit++) {
            if ((taken & (1 << suit)) == 0 && suits[suit] != last) {
                last = suits[suit];
                rename(suits, taken | (1 << suit), hand | Cards.inSuit(next, last), action);
            }
        }
    }

    private static int[] suits(long hand) {
        return new int[] {Cards.ranksIn(hand, 0), Cards.ranksIn(hand, 1), Cards.ranksIn(hand, 2), Cards.ranksIn(hand, 3)
        };
    }
}
