package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.pitledger.rules.hands.Cards;

/**
 * For each of one side's hands, in how many ways the rest of the deck gives the rival a weaker, an equal or a stronger
 * one. Both sorted lists are walked once, together, so the cost is their sum and not their product.
 */
final class Showdowns {
    private final SortedHands rivals;
    private final int lowestQualified;
    private final int deals;
    private final int[] unqualified;
    private final int[] weaker;
    private final int[] noStronger;
    private final int[] lowestNoWeaker;

    /** The deck is so many cards once the board is dealt. Rivals below that position do not qualify. */
    Showdowns(SortedHands own, SortedHands rivals, int lowestQualified, int deck) {
        int cards = Long.bitCount(rivals.hand(0));
        this.rivals = rivals;
        this.lowestQualified = lowestQualified;
        this.deals = Cards.ways(deck - cards, cards);
        this.unqualified = new int[own.size()];
        this.weaker = new int[own.size()];
        this.noStronger = new int[own.size()];
        this.lowestNoWeaker = new int[own.size()];
        new Sweep(own, new DisjointHands(cards)).toTheTop();
    }

    /** In how many ways the rival compares like this with the own hand at that position. */
    int ways(int position, RivalStanding standing) {
        int out = unqualified[position];
        return switch (standing) {
            case UNQUALIFIED_AND_WEAKER -> Math.min(out, weaker[position]);
            case UNQUALIFIED_AND_EQUAL -> Math.min(out, noStronger[position]) - Math.min(out, weaker[position]);
            case UNQUALIFIED_AND_STRONGER -> out - Math.min(out, noStronger[position]);
            case WEAKER -> Math.max(out, weaker[position]) - out;
            case EQUAL -> Math.max(out, noStronger[position]) - Math.max(out, weaker[position]);
            case STRONGER -> deals - Math.max(out, noStronger[position]);
        };
    }

    /** A rival's hand that stands so, if any does. It is only for ranking, and may share cards with the own hand. */
    long example(int position, RivalStanding standing) {
        return rivals.hand(
                switch (standing) {
                    case UNQUALIFIED_AND_WEAKER -> 0;
                    case UNQUALIFIED_AND_STRONGER -> lowestQualified - 1;
                    case WEAKER -> lowestQualified;
                    case UNQUALIFIED_AND_EQUAL, EQUAL -> lowestNoWeaker[position];
                    case STRONGER -> rivals.size() - 1;
                });
    }

    private final class Sweep {
        private final SortedHands own;
        private final DisjointHands passed;
        private final LongConsumer pass;
        private int next;

        Sweep(SortedHands own, DisjointHands passed) {
            this.own = own;
            this.passed = passed;
            this.pass = passed::add;
        }

        void toTheTop() {
            int from = 0;
            for (int to = 1; to <= own.size(); to++) {
                if (to == own.size() || own.isStep(to)) {
                    passAllBelow(own.strength(from));
                    Arrays.fill(lowestNoWeaker, from, to, next);
                    count(weaker, from, to);
                    passAllBelow(own.strength(from) + 1);
                    count(noStronger, from, to);
                    from = to;
                }
            }
            passAllBelow(Integer.MAX_VALUE);
        }

        private void passAllBelow(int strength) {
            while (next < rivals.size() && rivals.strength(next) < strength) {
                rivals.forEachHandOn(next++, pass);
                if (next == lowestQualified) {
                    count(unqualified, 0, own.size());
                }
            }
        }

        private void count(int[] ways, int from, int to) {
            for (int position = from; position < to; position++) {
                ways[position] = passed.avoiding(own.hand(position));
            }
        }
    }
}
