package org.pitledger.service.surveillance.patterns;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.List;
import org.pitledger.rules.ReplayedWager;

/**
 * Sums over the rounds that one dealer dealt to one player, or to anyone.
 *
 * @param overpaidRounds those whose errors, netted, favoured the player; {@code underpaidRounds} the reverse
 */
record PairTotals(
        long rounds,
        long mispaidRounds,
        long overpaidRounds,
        long underpaidRounds,
        BigInteger overpaidCents,
        BigInteger underpaidCents) {

    static final PairTotals CLEAN_ROUND = new PairTotals(1, 0, 0, 0, BigInteger.ZERO, BigInteger.ZERO);

    /** One round, of which these are the wagers concerned. */
    static PairTotals ofRound(List<ReplayedWager> wagers) {
        long overpaid = 0;
        long underpaid = 0;
        for (ReplayedWager wager : wagers) {
            long excess = Math.subtractExact(
                    wager.recordedNetCents(), requireNonNullElse(wager.owedNetCents(), wager.recordedNetCents()));
            overpaid = Math.addExact(overpaid, Math.max(0, excess));
            underpaid = Math.addExact(underpaid, Math.max(0, -excess));
        }
        return overpaid == 0 && underpaid == 0
                ? CLEAN_ROUND
                : new PairTotals(
                        1,
                        1,
                        overpaid > underpaid ? 1 : 0,
                        underpaid > overpaid ? 1 : 0,
                        BigInteger.valueOf(overpaid),
                        BigInteger.valueOf(underpaid));
    }

    PairTotals plus(PairTotals other) {
        return new PairTotals(
                rounds + other.rounds,
                mispaidRounds + other.mispaidRounds,
                overpaidRounds + other.overpaidRounds,
                underpaidRounds + other.underpaidRounds,
                overpaidCents.add(other.overpaidCents),
                underpaidCents.add(other.underpaidCents));
    }

    /** The mispaid rounds whose errors did not cancel out. */
    long leaningRounds() {
        return overpaidRounds + underpaidRounds;
    }

    BigInteger netCostCents() {
        return overpaidCents.subtract(underpaidCents);
    }
}
