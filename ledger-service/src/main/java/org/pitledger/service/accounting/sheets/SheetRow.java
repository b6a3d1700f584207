package org.pitledger.service.accounting.sheets;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row under a header.
 *
 * @param cells for each column that the header has, empty or not
 * @param filled all that the row holds
 * @param overrun a cell to the right of the last heading, if there is one
 */
record SheetRow(
        Map<Column, Cell> cells,
        List<Cell> filled,
        @Nullable Cell overrun) {

    private static final List<Column> NAMES = List.of(Column.DAY, Column.TABLE, Column.GAME, Column.SHIFT);
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(?:grand |sub[ -]?|daily |day |shift )?(?:totals?|sum):?");
    private static final Pattern LIKE_A_TOTAL = Pattern.compile("(?i)\\b(?:(?:sub)?totals?|sum|average)\\b");

    /** For a column that every header has. */
    Cell cell(Column column) {
        return requireNonNull(cells.get(column));
    }

    Optional<Cell> given(Column column) {
        return Optional.ofNullable(cells.get(column)).filter(cell -> !cell.isEmpty());
    }

    /** Whether it sums other rows, or is a line of words such as a footnote. A shift with a cell missing is neither. */
    boolean isNoShift() {
        List<Cell> names =
                NAMES.stream().flatMap(column -> given(column).stream()).toList();
        boolean hasFigures = Column.AMOUNTS.stream()
                .flatMap(column -> given(column).stream())
                .anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit));
        return names.isEmpty()
                || names.stream().anyMatch(cell -> TOTAL.matcher(cell.text()).matches())
                || (names.size() < NAMES.size()
                        && (!hasFigures || filled.stream().anyMatch(this::labelsATotal)));
    }

    private boolean labelsATotal(Cell cell) {
        return cell.column() < cell(Column.OPENER).column()
                && LIKE_A_TOTAL.matcher(cell.text()).find();
    }
}
