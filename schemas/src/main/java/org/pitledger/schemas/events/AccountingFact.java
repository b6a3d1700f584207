package org.pitledger.schemas.events;

import java.math.BigInteger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What the accounting department decides, kept in the log so that an audit can repeat every report. */
public sealed interface AccountingFact extends LedgerFact {

    /** A gaming day is signed off with the totals that the log's first {@code logSize} entries give. */
    record DaySigned(LocalDate day, long logSize, DayTotals totals) implements AccountingFact {

        public static final String STREAM_PREFIX = "_sign-off.";

        /** Each day has a stream of its own, since it may be signed again after a late change. */
        public static String streamOf(LocalDate day) {
            return STREAM_PREFIX + day;
        }
    }

    /**
     * A shift's unexplained win beyond {@code toleranceCents} either way is a finding, and a payout over {@code
     * largePayoutCents} is large. It overrides every earlier setting on the days that it covers.
     *
     * @param fromDay the first gaming day that it covers; null for every day
     * @param keepsSignedDays true if it leaves out the days that were signed off before it; null in release 1.0.0
     */
    record ThresholdsSet(
            long toleranceCents,
            long largePayoutCents,
            @Nullable LocalDate fromDay,
            @Nullable Boolean keepsSignedDays) implements AccountingFact {
        public static final String STREAM = "_thresholds";
        public static final ThresholdsSet DEFAULT = new ThresholdsSet(0, 3_000_00);

        /** For every day, signed or not. */
        public ThresholdsSet(long toleranceCents, long largePayoutCents) {
            this(toleranceCents, largePayoutCents, null, null);
        }
    }

    /**
     * The room's totals for one gaming day. From {@code openerCents} to {@code unrecordedCents} they cover the shifts
     * that are closed and counted; from {@code rounds} on, the day's rounds, in a shift or not.
     */
    record DayTotals(
            long shifts,
            long uncountedShifts,
            BigInteger openerCents,
            BigInteger fillsCents,
            BigInteger creditsCents,
            BigInteger closerCents,
            BigInteger dropCents,
            BigInteger countedWinCents,
            BigInteger theoreticalWinCents,
            BigInteger luckAndPlayCents,
            BigInteger dealerErrorCents,
            BigInteger unexplainedCents,
            BigInteger unrecordedCents,
            long rounds,
            BigInteger handleCents,
            BigInteger recordedWinCents,
            BigInteger cageAdjustmentsCents) {}
}
