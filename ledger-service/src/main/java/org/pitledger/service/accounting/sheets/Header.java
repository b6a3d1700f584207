package org.pitledger.service.accounting.sheets;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Where a sheet's columns are. */
final class Header {

    /** A row with this many known headings is meant as a header. */
    private static final int MIN_MATCHES = 4;

    private final Map<Column, Cell> headings = new EnumMap<>(Column.class);
    private final List<Cell> cells;

    Header(List<Cell> row) {
        cells = row;
        for (Cell cell : row) {
            Column.headed(cell.text()).ifPresent(column -> place(column, cell));
        }
        List<String> missing = Column.NEEDED.stream()
                .filter(column -> !headings.containsKey(column))
                .map(Column::heading)
                .toList();
        if (!missing.isEmpty()) {
            throw new BadSheet(
                    row.get(0),
                    "The header that starts at cell %s has no column for %s; add or rename one. Amounts are in dollars."
                            .formatted(row.get(0).name(), String.join(" or ", missing)));
        }
    }

    static boolean isOne(List<Cell> row) {
        return row.stream()
                        .flatMap(cell -> Column.headed(cell.text()).stream())
                        .distinct()
                        .count()
                >= MIN_MATCHES;
    }

    boolean isAbove(List<Cell> row) {
        return Objects.equals(cells.get(0).worksheet(), row.get(0).worksheet());
    }

    List<Cell> unused() {
        return cells.stream().filter(cell -> !headings.containsValue(cell)).toList();
    }

    SheetRow read(List<Cell> row) {
        Cell last = row.get(row.size() - 1);
        Map<Integer, Cell> filled = row.stream().collect(Collectors.toMap(Cell::column, cell -> cell));
        Map<Column, Cell> found = new EnumMap<>(Column.class);
        headings.forEach((column, heading) -> found.put(
                column,
                requireNonNullElse(
                        filled.get(heading.column()),
                        new Cell(last.worksheet(), last.row(), heading.column(), "", null))));
        // An amount with a comma that is not in quotes pushes the rest of its row to the right.
        boolean overruns = last.worksheet() == null
                && last.column() > cells.get(cells.size() - 1).column();
        return new SheetRow(found, row, overruns ? last : null);
    }

    private void place(Column column, Cell cell) {
        Cell other = headings.get(column);
        boolean weekdayBesideDate = column == Column.DAY && other != null && isPlainDay(other) != isPlainDay(cell);
        if (other != null && !weekdayBesideDate) {
            throw cell.refusal(
                    "and cell " + other.name() + " both head the column " + column.heading() + "; rename one of them.");
        }
        if (other == null || isPlainDay(other)) {
            headings.put(column, cell);
        }
    }

    private static boolean isPlainDay(Cell heading) {
        return heading.text().equalsIgnoreCase(Column.DAY.heading());
    }
}
