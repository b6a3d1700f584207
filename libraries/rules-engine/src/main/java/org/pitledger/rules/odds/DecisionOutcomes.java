package org.pitledger.rules.odds;

import java.util.function.Function;

/** What may come of a seat's last decision: each payoff that the unseen hand can bring, and in how many ways. */
final class DecisionOutcomes {
    private static final RivalStanding[] STANDINGS = RivalStanding.values();

    private final Payoff[] payoffs = new Payoff[STANDINGS.length];
    private final int[] ways = new int[STANDINGS.length];
    private int size;

    DecisionOutcomes(Showdowns showdowns, int position, Function<RivalStanding, Payoff> payoff) {
        for (RivalStanding standing : STANDINGS) {
            ways[size] = showdowns.ways(position, standing);
            if (ways[size] > 0) {
                payoffs[size++] = payoff.apply(standing);
            }
        }
    }

    /** The seat's net with those stakes, summed over all the ways. */
    double net(int[] stakes) {
        double net = 0;
        for (int index = 0; index < size; index++) {
            net += ways[index] * payoffs[index].net(stakes);
        }
        return net;
    }

    /** Which of the stakes has the best net; among equals, the first. */
    int best(int[][] choices) {
        int best = 0;
        double bestNet = Double.NEGATIVE_INFINITY;
        for (int choice = 0; choice < choices.length; choice++) {
            double net = net(choices[choice]);
            if (net > bestNet) {
                best = choice;
                bestNet = net;
            }
        }
        return best;
    }

    /** Counts it so many times in a slot. */
    void addTo(PayoffSlots slots, int slot, long times) {
        for (int index = 0; index < size; index++) {
            slots.of(payoffs[index])[slot] += times * ways[index];
        }
    }
}
