package org.pitledger.service.surveillance.floor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.TablePnl;

/**
 * One table's gaming day, or the whole room's.
 *
 * @param winCents the house's, by the recorded hands
 * @param dropCents of the shifts whose count is final, and so is {@code countedWinCents}; null where there are none.
 *     A first count stays out of sight, since the second must be blind.
 */
public record TableDay(
        String table,
        List<String> games,
        long hands,
        long handleCents,
        long winCents,
        @Nullable Long dropCents,
        @Nullable Long countedWinCents,
        boolean shiftOpen,
        long exceptions) {

    static TableDay of(
            String table, List<String> games, List<TablePnl> play, List<DropAndHold> shifts, long exceptions) {
        List<DropAndHold> counted = shifts.stream()
                .filter(shift -> shift.dropFinal() && shift.countedWinCents() != null)
                .toList();
        return new TableDay(
                table,
                games,
                sum(play, TablePnl::rounds),
                sum(play, row -> row.handleCents().longValueExact()),
                sum(play, row -> row.recordedWinCents().longValueExact()),
                counted.isEmpty() ? null : sum(counted, shift -> requireNonNull(shift.dropCents())),
                counted.isEmpty()
                        ? null
                        : sum(
                                counted,
                                shift -> requireNonNull(shift.countedWinCents()).longValueExact()),
                shifts.stream().anyMatch(shift -> shift.closedAt() == null),
                exceptions);
    }

    /** Counted win over drop. */
    public @Nullable Double holdPercent() {
        return dropCents == null || dropCents == 0 || countedWinCents == null
                ? null
                : 100.0 * countedWinCents / dropCents;
    }

    private static <R> long sum(List<R> rows, ToLongFunction<R> figure) {
        return rows.stream().mapToLong(figure).reduce(0, Math::addExact);
    }
}
