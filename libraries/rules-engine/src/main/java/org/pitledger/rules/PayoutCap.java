package org.pitledger.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.RoundFact.Limits;

/** The table's aggregate limit, which a round's wins at more than even money share in proportion. */
final class PayoutCap {
    private PayoutCap() {}

    static void apply(Limits limits, List<Ruling> rulings) {
        Long capCents = limits.payoutCapCents();
        if (capCents == null) {
            return;
        }
        long sum = 0;
        for (Ruling ruling : rulings) {
            if (winAboveEven(ruling) != null) {
                sum = Math.addExact(sum, requireNonNull(ruling.owedNetCents()));
            }
        }
        if (sum > capCents) {
            share(capCents, sum, limits.chipCents(), rulings);
        }
    }

    private static void share(long capCents, long sumCents, long chipCents, List<Ruling> rulings) {
        boolean anyUnknown = rulings.stream().anyMatch(ruling -> ruling.owedNetCents() == null);
        rulings.replaceAll(ruling -> {
            RulingBasis.ByTheCards win = winAboveEven(ruling);
            if (win == null) {
                return ruling;
            }
            if (anyUnknown) {
                return new Ruling(ruling.seat(), ruling.spot(), new RulingBasis.CappedBesideUnknown(win), null);
            }
            // Winnings times the cap can pass 2^63; the share, being below the cap, cannot.
            long share = BigInteger.valueOf(requireNonNull(ruling.owedNetCents()))
                    .multiply(BigInteger.valueOf(capCents))
                    .divide(BigInteger.valueOf(sumCents))
                    .longValueExact();
            long owed = Math.max(share - share % chipCents, ruling.spot().stakeCents());
            return new Ruling(ruling.seat(), ruling.spot(), new RulingBasis.Capped(win, sumCents), owed);
        });
    }

    private static RulingBasis.@Nullable ByTheCards winAboveEven(Ruling ruling) {
        return ruling.basis() instanceof RulingBasis.ByTheCards win
                        && win.outcome().odds().areAboveEven()
                ? win
                : null;
    }
}
