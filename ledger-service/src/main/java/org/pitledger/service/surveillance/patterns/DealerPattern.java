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
    static List<DealerPattern> allOf(Map<DealerAndPlayer, PairTotals> tallies) {
        return tallies.entrySet().stream()
                .filter(totals -> totals.getKey().isWholeRound())
                .map(totals -> of(totals.getKey().dealer(), totals.getValue()))
                .sorted(Comparator.comparing(DealerPattern::netCostCents)
                        .reversed()
                        .thenComparing(DealerPattern::dealer))
                .toList();
    }

    private static DealerPattern of(String dealer, PairTotals totals) {
        BigDecimal percent = BigDecimal.valueOf(100 * totals.mispaidRounds())
                .divide(BigDecimal.valueOf(totals.rounds()), 2, RoundingMode.HALF_UP);
        return new DealerPattern(
                dealer,
                totals.rounds(),
                totals.mispaidRounds(),
                percent,
                totals.overpaidCents(),
                totals.underpaidCents(),
                totals.netCostCents());
    }
}
