package org.pitledger.books.reports;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.Theory;
import org.pitledger.books.accounts.Totals;
import org.pitledger.schemas.events.AccountingFact.DayTotals;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;

/** Every report, from one set of totals, so that they all tie to each other. */
public final class Reports {

    private final Totals totals;

    public Reports(Totals totals) {
        this.totals = totals;
    }

    /** The rows, in an order that depends on nothing but their content. */
    public <R extends Record> List<R> rows(Report<R> report, Scope scope) {
        return report.method().apply(totals, scope);
    }

    /** The sums of the scope's shifts: the way from theoretical to counted win. */
    public ShiftSums waterfall(Scope scope) {
        return rows(Report.WATERFALL, scope).get(0);
    }

    /** The totals that signing the day off would record. */
    public DayTotals dayTotals(LocalDate day) {
        return DailyTotals.of(totals, day, day).on(day);
    }

    public MasterGameReport masterGameReport(LocalDate day) {
        Scope scope = Scope.of(day);
        List<RollUp> rollUps = rows(Report.ROLL_UP, scope);
        return new MasterGameReport(
                day,
                rows(Report.DROP_AND_HOLD, scope),
                rollUps,
                rows(Report.RECONCILING_LINES, scope),
                rows(Report.LARGE_PAYOUTS, scope),
                rows(Report.CORRECTIONS, scope),
                rows(Report.SIGN_OFFS, scope),
                notesOn(rollUps));
    }

    /** The rounds and shifts through which an entry beyond the log's first {@code size} affects the day. */
    public List<String> changedSince(LocalDate day, long size) {
        return SignOff.lateStreams(day, size, totals);
    }

    public ThresholdsSet thresholds() {
        return totals.thresholds();
    }

    /** What must be said beside these rows: a warning for each game whose hold they show, if it favours the player. */
    public static List<String> notesOn(List<? extends Record> rows) {
        return rows.stream().flatMap(Reports::noteOn).distinct().sorted().toList();
    }

    private static Stream<String> noteOn(Record row) {
        if (row instanceof WagerHold hold) {
            return Theory.warningFor(hold.game()).stream();
        } else if (row instanceof HoldToDate point) {
            return noteOn(point.hold());
        } else if (row instanceof DropAndHold shift) {
            return Stream.ofNullable(shift.note());
        } else if (row instanceof RollUp rollUp) {
            return noteOn(rollUp.sums());
        }
        return row instanceof ShiftSums sums ? Stream.ofNullable(sums.note()) : Stream.empty();
    }
}
