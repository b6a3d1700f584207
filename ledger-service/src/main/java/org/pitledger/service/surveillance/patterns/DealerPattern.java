package org.pitledger.service.surveillance.patterns;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * One dealer's errors, over the rounds that ended.
 *
 * @param errorPercent mispaid rounds out of all, to two decimals
 * @param netCostCents overpaid less underpaid, before any adjustment
 */
public record DealerPattern(
        String dealer,
        long rounds,
        long mispaidRounds,
        BigDecimal errorPercent,
        BigInteger overpaidCents,
        BigInteger underpaidCents,
        BigInteger netCostCents) {

    /** The costliest first. */
    static List<DealerPattern> allOf(Map<Pair, Tally> tallies) {
        return tallies.entrySet().stream()
                .filter(tally -> tally.getKey().isWholeRound())
                .map(tally -> of(tally.getKey().dealer(), tally.getValue()))
                .sorted(Comparator.comparing(DealerPattern::netCostCents)
                        .reversed()
                        .thenComparing(DealerPattern::dealer))
                .toList();
    }

    private static DealerPattern of(String dealer, Tally tally) {
        BigDecimal percent = BigDecimal.valueOf(100 * tally.mispaidRounds())
                .divide(BigDecimal.valueOf(tally.rounds()), 2, RoundingMode.HALF_UP);
        return new DealerPattern(
                dealer,
                tally.rounds(),
                tally.mispaidRounds(),
                percent,
                tally.overpaidCents(),
                tally.underpaidCents(),
                tally.netCostCents());
    }
}
