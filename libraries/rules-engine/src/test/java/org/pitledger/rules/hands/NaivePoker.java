package org.pitledger.rules.hands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pitledger.schemas.events.Card;

/** A slow reference evaluator, written as the rule book reads: try every five cards, and keep the best. */
final class NaivePoker {
    private static final List<Integer> WHEEL = List.of(14, 5, 4, 3, 2);

    private NaivePoker() {}

    /** The category's number from 0 for high card, then the ranks as they are compared. */
    static int[] best(List<Card> cards) {
        if (cards.size() == 5) {
            return ofFive(cards);
        }
        return cards.stream()
                .map(dropped -> best(
                        cards.stream().filter(card -> !card.equals(dropped)).toList()))
                .max(Arrays::compare)
                .orElseThrow();
    }

    private static int[] ofFive(List<Card> five) {
        List<Integer> dealt = five.stream().map(card -> card.code() / 4 + 2).toList();
        List<Integer> ranks = new ArrayList<>(dealt);
        ranks.sort(Comparator.<Integer>comparingInt(rank -> Collections.frequency(dealt, rank))
                .thenComparingInt(rank -> rank)
                .reversed());
        if (ranks.equals(WHEEL)) {
            ranks = List.of(5, 4, 3, 2, 1);
        }
        boolean flush = five.stream().map(card -> card.code() % 4).distinct().count() == 1;
        return new int[] {category(ranks, flush), ranks.get(0), ranks.get(1), ranks.get(2), ranks.get(3), ranks.get(4)};
    }

    private static int category(List<Integer> ranks, boolean flush) {
        int most = Collections.frequency(ranks, ranks.get(0));
        boolean secondPair = ranks.stream().distinct().count() == 5 - most;
        if (most > 1) {
            return switch (most) {
                case 4 -> 7;
                case 3 -> secondPair ? 6 : 3;
                default -> secondPair ? 2 : 1;
            };
        }
        if (ranks.get(0) - ranks.get(4) != 4) {
            return flush ? 5 : 0;
        }
        int straightFlush = ranks.get(0) == 14 ? 9 : 8;
        return flush ? straightFlush : 4;
    }
}
