package org.pitledger.rules.odds;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** How likely each net is, for a stake of 1. Its figures are fractions, not percentages. */
public final class Distribution {
    private final List<Chance> chances;
    private final double mean;
    private final double variance;

    /** From the number of equally likely deals that end in each net. */
    Distribution(Map<Double, Long> waysByNet) {
        long deals = waysByNet.values().stream().reduce(0L, Math::addExact);
        chances = new TreeMap<>(waysByNet)
                .entrySet().stream()
                        .filter(net -> net.getValue() > 0)
                        .map(net -> new Chance(net.getKey(), (double) net.getValue() / deals))
                        .toList();
        mean = expected(Chance::net);
        variance = expected(chance -> (chance.net() - mean) * (chance.net() - mean));
    }

    /** Every net that can come about, from the player's worst to the best. */
    public List<Chance> chances() {
        return chances;
    }

    /** What the house keeps on average; below 0 where the wager favours the player. */
    public double houseEdge() {
        return -mean;
    }

    public double variance() {
        return variance;
    }

    public double standardDeviation() {
        return Math.sqrt(variance);
    }

    /** How often the player ends ahead. */
    public double hitRate() {
        return expected(chance -> chance.net() > 0 ? 1 : 0);
    }

    private double expected(ToDoubleFunction<Chance> value) {
        return chances.stream()
                .mapToDouble(chance -> chance.probability() * value.applyAsDouble(chance))
                .sum();
    }

    /** One of the player's nets, and how likely it is. */
    public record Chance(double net, double probability) {}
}
