package org.pitledger.books.reports;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.books.accounts.PlaySums;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.Totals;

/**
 * One step from a table's win in {@code table-pnl} to the recorded win of its shifts on that day: the first, plus
 * these lines, is the second. A cage adjustment alone is in neither report, and stands outside that sum.
 *
 * @param shift the stream of the shift concerned, if any
 * @param rounds how many closed and voided rounds the line covers
 */
public record ReconcilingLine(
        LocalDate day,
        String table,
        String game,
        Kind kind,
        @Nullable String shift,
        long rounds,
        BigInteger winCents) {

    private static final Comparator<ReconcilingLine> ORDER = Comparator.comparing(ReconcilingLine::day)
            .thenComparing(ReconcilingLine::table)
            .thenComparing(ReconcilingLine::game)
            .thenComparing(ReconcilingLine::kind)
            .thenComparing(line -> requireNonNullElse(line.shift(), ""));

    static List<ReconcilingLine> rows(Totals totals, Scope scope) {
        Map<String, ShiftAccount> shifts = totals.shifts(scope.from(), scope.to()).stream()
                .collect(Collectors.toMap(ShiftAccount::stream, shift -> shift));
        Map<ReconcilingLine, ReconcilingLine> lines = new TreeMap<>(ORDER);
        totals.play(scope.from(), scope.to())
                .forEach((key, play) -> linesFor(key, play, shifts.get(key.shift())).stream()
                        .filter(line -> line.saysAnything() && scope.covers(line.day(), line.table(), line.game()))
                        .forEach(line -> lines.merge(line, line, ReconcilingLine::plus)));
        return lines.values().stream().filter(ReconcilingLine::saysAnything).toList();
    }

    /** The shift is null where there is none, or it lies outside the report's days. */
    private static List<ReconcilingLine> linesFor(PlayKey key, PlaySums play, @Nullable ShiftAccount shift) {
        List<ReconcilingLine> lines = new ArrayList<>();
        long rounds = play.rounds() + play.voidedRounds();
        boolean sameDay = shift != null && shift.day().equals(key.day());
        boolean elsewhere = shift == null || !sameDay || !shift.game().equals(key.game());
        if (elsewhere) {
            Kind away = sameDay ? Kind.ROUNDS_IN_ANOTHER_GAMES_SHIFT : Kind.ROUNDS_IN_ANOTHER_DAYS_SHIFT;
            Kind kind = key.shift() == null ? Kind.ROUNDS_IN_NO_SHIFT : away;
            lines.add(at(key, kind, rounds, play.recordedWinCents().negate()));
        }
        if (key.shift() == null) {
            lines.add(at(key, Kind.CAGE_ADJUSTMENTS, 0, play.adjustedCents()));
        } else if (shift != null) {
            var home = new PlayKey(shift.day(), shift.table(), shift.game(), shift.stream());
            if (elsewhere) {
                Kind kind = sameDay ? Kind.ROUNDS_OF_ANOTHER_GAME : Kind.ROUNDS_FROM_ANOTHER_DAY;
                lines.add(at(home, kind, rounds, play.recordedWinCents()));
            }
            lines.add(at(home, Kind.ADJUSTMENTS, 0, play.adjustedCents()));
        }
        return lines;
    }

    private static ReconcilingLine at(PlayKey key, Kind kind, long rounds, BigInteger winCents) {
        return new ReconcilingLine(key.day(), key.table(), key.game(), kind, key.shift(), rounds, winCents);
    }

    private boolean saysAnything() {
        return rounds > 0 || winCents.signum() != 0;
    }

    private ReconcilingLine plus(ReconcilingLine other) {
        return new ReconcilingLine(day, table, game, kind, shift, rounds + other.rounds, winCents.add(other.winCents));
    }

    /** Why the two reports differ. */
    public enum Kind {
        ROUNDS_IN_NO_SHIFT,
        ROUNDS_IN_ANOTHER_DAYS_SHIFT,
        ROUNDS_FROM_ANOTHER_DAY,
        ROUNDS_IN_ANOTHER_GAMES_SHIFT,
        ROUNDS_OF_ANOTHER_GAME,
        ADJUSTMENTS,
        CAGE_ADJUSTMENTS;

        @JsonValue
        public String id() {
            return ReportFigures.id(this);
        }
    }
}
