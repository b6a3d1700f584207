package org.pitledger.service.accounting.pages;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.Report;
import org.pitledger.books.reports.Reports;
import org.pitledger.service.accounting.shifts.BlindTotals;

/** The books as one person may see them, from one snapshot of the totals. */
record VisibleBooks(BlindTotals totals, LocalDate today) {

    Reports reports() {
        return new Reports(totals);
    }

    <R extends Record> List<R> rows(Report<R> report, Scope scope) {
        return reports().rows(report, scope);
    }

    ShiftGroup shifts(Scope scope) {
        return new ShiftGroup(rows(Report.DROP_AND_HOLD, scope), totals.blindShifts(scope.from(), scope.to()));
    }

    /** The last gaming day that has a shift; in a room without any, the last with a round, or else today. */
    LocalDate lastDay() {
        return totals.lastShiftDay(Scope.ALL.from(), today)
                .or(() -> totals.play(Scope.ALL.from(), today).keySet().stream()
                        .map(PlayKey::day)
                        .max(Comparator.naturalOrder()))
                .orElse(today);
    }

    /** Each table and game that had a shift or a round on these days. */
    RoomChoices room(LocalDate from, LocalDate to) {
        var room = new RoomChoices(new TreeSet<>(), new TreeSet<>());
        totals.shifts(from, to).forEach(shift -> room.add(shift.table(), shift.game()));
        totals.play(from, to).keySet().forEach(play -> room.add(play.table(), play.game()));
        return room;
    }
}
