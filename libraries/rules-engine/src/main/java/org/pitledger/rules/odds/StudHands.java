package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pitledger.rules.Deal;
import org.pitledger.rules.Game;
import org.pitledger.rules.hands.Cards;

/** Every class of Open Stud's six-card hands: how it fares against all others, and what may show of it first. */
final class StudHands {
    private final SuitClasses twos = new SuitClasses(2);
    private final SuitClasses fours = new SuitClasses(4);
    private final SortedHands sorted;
    private final Showdowns showdowns;
    private final int[][] foursShown;

    StudHands(Game game) {
        sorted = SortedHands.ofAll(
                game.dealerCards(),
                hand -> game.dealerHand(new Deal(0, 0, hand, 0)).strength());
        showdowns = new Showdowns(sorted, sorted, 0, Cards.IN_DECK);
        foursShown = IntStream.range(0, sorted.size())
                .parallel()
                .mapToObj(position -> classes(sorted.hand(position), 4, fours))
                .toArray(int[][]::new);
    }

    private static int[] classes(long hand, int cards, SuitClasses classes) {
        return Arrays.stream(Cards.choices(hand, cards))
                .mapToInt(classes::indexOf)
                .toArray();
    }

    SortedHands sorted() {
        return sorted;
    }

    Showdowns showdowns() {
        return showdowns;
    }

    long[] twos() {
        return twos.hands();
    }

    long[] fours() {
        return fours.hands();
    }

    /** The class of each four cards that may show first, of the hand at that position. */
    int[] foursShown(int position) {
        return foursShown[position];
    }

    /** The class of each two cards that may show first, of that class of four. */
    int[] twosShown(int four) {
        return classes(fours()[four], 2, twos);
    }
}
