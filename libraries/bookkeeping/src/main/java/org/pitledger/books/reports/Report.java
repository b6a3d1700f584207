package org.pitledger.books.reports;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.SeatPayout;
import org.pitledger.books.accounts.ThresholdSchedule;
import org.pitledger.books.accounts.Totals;

/**
 * A report that is a list of rows. The service serves each of {@link #ALL} under its id, and an audit checks each.
 *
 * @param byDealer whether it can be narrowed to one dealer
 */
public record Report<R extends Record>(
        String id, String title, Class<R> row, boolean byDealer, BiFunction<Totals, Scope, List<R>> method) {

    public static final Report<TablePnl> TABLE_PNL =
            new Report<>("table-pnl", "Table profit and loss", TablePnl.class, false, TablePnl::rows);
    public static final Report<WagerHold> WAGER_HOLD =
            new Report<>("wager-hold", "Hold by wager", WagerHold.class, true, WagerHold::rows);
    public static final Report<HoldToDate> HOLD_OVER_TIME =
            new Report<>("hold-over-time", "Hold over time", HoldToDate.class, true, HoldToDate::rows);
    public static final Report<DropAndHold> DROP_AND_HOLD =
            new Report<>("drop-and-hold", "Drop and hold", DropAndHold.class, false, DropAndHold::rows);
    public static final Report<ShiftSums> WATERFALL = new Report<>(
            "waterfall",
            "Theoretical to counted win",
            ShiftSums.class,
            false,
            (totals, scope) -> List.of(ShiftSums.of(CountedShift.in(totals, scope))));
    public static final Report<ReconcilingLine> RECONCILING_LINES =
            new Report<>("reconciling-lines", "Reconciling lines", ReconcilingLine.class, false, ReconcilingLine::rows);
    public static final Report<RollUp> ROLL_UP = new Report<>("roll-up", "Roll-up", RollUp.class, false, RollUps::rows);
    public static final Report<JournalLine> JOURNAL =
            new Report<>("journal", "Daily journal", JournalLine.class, false, JournalLine::rows);
    public static final Report<SeatPayout> LARGE_PAYOUTS =
            new Report<>("large-payouts", "Large payouts", SeatPayout.class, true, Report::largePayouts);
    public static final Report<CorrectionLine> CORRECTIONS =
            new Report<>("corrections", "Corrections", CorrectionLine.class, false, Report::corrections);
    public static final Report<SignOff> SIGN_OFFS =
            new Report<>("sign-offs", "Sign-offs", SignOff.class, false, SignOff::rows);

    public static final List<Report<?>> ALL = List.of(
            TABLE_PNL,
            WAGER_HOLD,
            HOLD_OVER_TIME,
            DROP_AND_HOLD,
            WATERFALL,
            RECONCILING_LINES,
            ROLL_UP,
            JOURNAL,
            LARGE_PAYOUTS,
            CORRECTIONS,
            SIGN_OFFS);

    private static List<CorrectionLine> corrections(Totals totals, Scope scope) {
        return totals.corrections(scope.from(), scope.to()).stream()
                .filter(line -> scope.covers(line.day(), line.table(), line.game()))
                .sorted(CorrectionLine.ORDER)
                .toList();
    }

    private static List<SeatPayout> largePayouts(Totals totals, Scope scope) {
        ThresholdSchedule thresholds = totals.thresholds(scope.from(), scope.to());
        return totals.payouts(scope.from(), scope.to(), thresholds.lowestLargePayoutCents()).stream()
                .filter(payout ->
                        payout.paidCents() > thresholds.on(payout.day()).largePayoutCents())
                .filter(payout -> scope.covers(payout.day(), payout.table(), payout.game())
                        && scope.coversDealer(payout.dealer()))
                .sorted(Comparator.comparing(SeatPayout::openedAt)
                        .thenComparing(SeatPayout::round)
                        .thenComparingInt(SeatPayout::seat))
                .toList();
    }
}
