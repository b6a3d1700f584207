package org.pitledger.rules.strategy;

import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;
import org.pitledger.rules.hands.Ranking;

/** Raises while the dealer shows little, and folds only where a win is too rare for what it pays. */
final class StudStrategy implements Strategy {
    /** The most that two cards may add up to, from 2 for a two to 13 for a king, and still be worth a raise. */
    private static final int MAX_PIPS_SUITED = 17;

    private static final int MAX_PIPS = 18;

    @Override
    public int raise(long own, long faceUp) {
        boolean raises = switch (Long.bitCount(faceUp)) {
            case 2 -> raisesOnTwo(faceUp);
            case 4 -> raisesOnFour(faceUp);
            default -> staysAgainst(Ranking.POKER.hand(faceUp));
        };
        return raises ? 1 : 0;
    }

    private static boolean raisesOnTwo(long dealer) {
        int ranks = Cards.ranks(dealer);
        int pips = pips(Integer.highestOneBit(ranks)) + pips(Integer.lowestOneBit(ranks));
        return Integer.bitCount(ranks) == 2
                && ranks < Rank.ACE.bit()
                && pips <= (Cards.areSuited(dealer) ? MAX_PIPS_SUITED : MAX_PIPS);
    }

    private static int pips(int rank) {
        return Integer.numberOfTrailingZeros(rank) + 2;
    }

    /** Against anything but a pair, four to a flush, four in a row, or an ace with two more of ten or better. */
    private static boolean raisesOnFour(long dealer) {
        int ranks = Cards.ranks(dealer);
        boolean inARow = Integer.highestOneBit(ranks) == Integer.lowestOneBit(ranks) << 3;
        boolean high = ranks > Rank.ACE.bit() && Integer.bitCount(ranks & -Rank.TEN.bit()) >= 3;
        return Integer.bitCount(ranks) == 4 && !Cards.areSuited(dealer) && !inARow && !high;
    }

    private static boolean staysAgainst(Hand dealer) {
        return dealer.category() == Category.TWO_PAIR
                ? !dealer.isAtLeast(Category.TWO_PAIR, Rank.KING)
                : !dealer.isAtLeast(Category.FULL_HOUSE, Rank.JACK);
    }
}
