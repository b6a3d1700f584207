package org.pitledger.service.surveillance.patterns;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * Ranks dealer-and-player pairs by how far their errors run one way.
 *
 * <p>A pair must stand out in two exact tests, since each alone can be fooled. The sign test asks whether its errors
 * lean one way, which honest errors do too: a paid push is never an underpayment. Fisher's asks whether the dealer errs
 * that way more with this player than with others, which a player of many side wagers brings about in both ways. The
 * larger chance is valid if either test is. Each has Bonferroni's correction: Fisher's for every pair, and the sign
 * test for those with errors enough to be as lopsided, since no other could have raised such an alarm.
 */
final class PairRanking {

    /** The highest chance that an honest floor has any pair flagged, for one range of days. */
    static final double FALSE_ALARM_RATE = 0.01;

    /** The rate is shared among two tests, each of which looks both ways. */
    private static final int SHARES = 4;

    /** Keeps a pair whose chance is exactly equal from being lost to a rounding error. */
    private static final double ROUNDING = 1 + 1e-9;

    private final Map<String, PairTotals> dealers = new HashMap<>();
    private final Map<DealerAndPlayer, PairTotals> pairs = new HashMap<>();

    PairRanking(Map<DealerAndPlayer, PairTotals> tallies) {
        tallies.forEach((pair, totals) -> {
            if (!pair.isWholeRound()) {
                pairs.put(pair, totals);
                dealers.merge(pair.dealer(), totals, PairTotals::plus);
            }
        });
    }

    /** Every pair that shared a round, with errors or without. */
    int pairsLookedAt() {
        return pairs.size();
    }

    /** The pairs that have an error, the least likely by chance first. */
    List<PairPattern> ranked() {
        Map<Long, Long> pairsByErrors = pairs.values().stream()
                .collect(Collectors.groupingBy(PairTotals::leaningRounds, Collectors.counting()));
        return pairs.entrySet().stream()
                .filter(pair -> pair.getValue().mispaidRounds() > 0)
                .map(pair -> weigh(pair.getKey(), pair.getValue(), pairsByErrors))
                .sorted(Comparator.comparingDouble(PairPattern::chance)
                        .thenComparing(pair -> pair.netCostCents().abs().negate())
                        .thenComparing(PairPattern::dealer)
                        .thenComparing(PairPattern::player))
                .toList();
    }

    private PairPattern weigh(DealerAndPlayer pair, PairTotals totals, Map<Long, Long> pairsByErrors) {
        double chance = Math.min(1, SHARES * Math.max(lean(totals, pairsByErrors), favour(pair, totals)));
        return new PairPattern(
                pair.dealer(),
                pair.player(),
                totals.rounds(),
                totals.overpaidRounds(),
                totals.underpaidRounds(),
                totals.netCostCents(),
                chance,
                chance <= FALSE_ALARM_RATE);
    }

    private static double lean(PairTotals totals, Map<Long, Long> pairsByErrors) {
        int oneWay = Math.toIntExact(Math.max(totals.overpaidRounds(), totals.underpaidRounds()));
        double p = BinomialDistribution.of(Math.toIntExact(totals.leaningRounds()), 0.5)
                .survivalProbability(oneWay - 1);
        long couldMatch = pairsByErrors.entrySet().stream()
                .filter(errors -> Math.pow(0.5, errors.getKey().doubleValue()) <= p * ROUNDING)
                .mapToLong(Map.Entry::getValue)
                .sum();
        return p * couldMatch;
    }

    private double favour(DealerAndPlayer pair, PairTotals totals) {
        PairTotals dealer = requireNonNull(dealers.get(pair.dealer()));
        ToLongFunction<PairTotals> thatWay = totals.overpaidRounds() >= totals.underpaidRounds()
                ? PairTotals::overpaidRounds
                : PairTotals::underpaidRounds;
        double p = HypergeometricDistribution.of(
                        Math.toIntExact(dealer.rounds()),
                        Math.toIntExact(thatWay.applyAsLong(dealer)),
                        Math.toIntExact(totals.rounds()))
                .survivalProbability(Math.toIntExact(thatWay.applyAsLong(totals)) - 1);
        return p * pairsLookedAt();
    }
}
