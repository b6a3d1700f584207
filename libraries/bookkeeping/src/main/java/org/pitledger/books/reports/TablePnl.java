package org.pitledger.books.reports;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitledger.books.accounts.PlaySums;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.Totals;

/**
 * What one table's rounds won for the house on one gaming day.
 *
 * @param rounds those that closed; {@code handleCents} is all their stakes
 * @param recordedWinCents over closed and voided rounds, as are the amounts overpaid and underpaid
 */
public record TablePnl(
        LocalDate day,
        String table,
        long rounds,
        BigInteger handleCents,
        BigInteger recordedWinCents,
        BigInteger overpaidCents,
        BigInteger underpaidCents) {

    static List<TablePnl> rows(Totals totals, Scope scope) {
        Map<LocalDate, Map<String, PlaySums>> days = new TreeMap<>();
        totals.play(scope.from(), scope.to()).forEach((key, play) -> {
            if (play.hasRounds() && scope.covers(key.day(), key.table(), key.game())) {
                days.computeIfAbsent(key.day(), day -> new TreeMap<>()).merge(key.table(), play, PlaySums::plus);
            }
        });
        List<TablePnl> rows = new ArrayList<>();
        days.forEach((day, tables) -> tables.forEach((table, play) -> rows.add(new TablePnl(
                day,
                table,
                play.rounds(),
                play.handleCents(),
                play.recordedWinCents(),
                play.overpaidCents(),
                play.underpaidCents()))));
        return rows;
    }
}
