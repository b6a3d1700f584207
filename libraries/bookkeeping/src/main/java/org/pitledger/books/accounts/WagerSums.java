package org.pitledger.books.accounts;

import java.math.BigInteger;

/**
 * Sums over wagers of one kind. All wins are the house's. A <em>risk</em> is what one draw of the cards decides: a
 * seat's stake or, where seats share the cards that decide, all the stakes of a round.
 *
 * @param owedWinCents the win by the rules; as recorded where that is unknown
 */
public record WagerSums(
        long count,
        BigInteger handleCents,
        BigInteger recordedWinCents,
        BigInteger owedWinCents,
        BigInteger stakesSquared,
        BigInteger risksSquared,
        BigInteger risksCubed,
        BigInteger risksToTheFourth) {

    /** One wager. With a stake of 0 it adds only its win, as a raise does to its main game. */
    public static WagerSums of(long stakeCents, long recordedWinCents, long owedWinCents) {
        BigInteger stake = BigInteger.valueOf(stakeCents);
        return oneRisk(
                stakeCents > 0 ? 1 : 0,
                stake,
                BigInteger.valueOf(recordedWinCents),
                BigInteger.valueOf(owedWinCents),
                stake.multiply(stake));
    }

    /** The same wagers, taken to win and lose together. */
    WagerSums asOneRisk() {
        return oneRisk(count, handleCents, recordedWinCents, owedWinCents, stakesSquared);
    }

    public WagerSums plus(WagerSums other) {
        return new WagerSums(
                count + other.count,
                handleCents.add(other.handleCents),
                recordedWinCents.add(other.recordedWinCents),
                owedWinCents.add(other.owedWinCents),
                stakesSquared.add(other.stakesSquared),
                risksSquared.add(other.risksSquared),
                risksCubed.add(other.risksCubed),
                risksToTheFourth.add(other.risksToTheFourth));
    }

    /** The additive inverse: adding it takes these sums out again. */
    public WagerSums negated() {
        return new WagerSums(
                -count,
                handleCents.negate(),
                recordedWinCents.negate(),
                owedWinCents.negate(),
                stakesSquared.negate(),
                risksSquared.negate(),
                risksCubed.negate(),
                risksToTheFourth.negate());
    }

    /** Whether nothing is left, as when every wager that was added has been taken out. */
    public boolean hasNothing() {
        return count == 0 && recordedWinCents.signum() == 0 && owedWinCents.signum() == 0;
    }

    private static WagerSums oneRisk(
            long count, BigInteger risk, BigInteger recordedWin, BigInteger owedWin, BigInteger stakesSquared) {
        BigInteger squared = risk.multiply(risk);
        return new WagerSums(
                count,
                risk,
                recordedWin,
                owedWin,
                stakesSquared,
                squared,
                squared.multiply(risk),
                squared.multiply(squared));
    }
}
