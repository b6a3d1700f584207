package org.pitledger.service.platform.exports;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header. A cell is null, a {@link LocalDate}, a {@link LocalDateTime}, a number or text.
 *
 * @param totals a last row that only a workbook prints; empty for none
 * @param footer lines of text that a workbook prints below the rows
 */
public record Grid(
        String title,
        List<Column> columns,
        List<List<@Nullable Object>> rows,
        List<@Nullable Object> totals,
        List<String> footer) {

    /** A column for each component of the records. Cents become dollars, and moments the wall clock of this zone. */
    public static <R extends Record> Grid of(String title, Class<R> type, List<R> records, ZoneId zone) {
        List<RecordColumn> columns = RecordColumn.of(type);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (R row : records) {
            List<@Nullable Object> cells = new ArrayList<>(columns.size());
            columns.forEach(column -> cells.add(column.cell(row, zone)));
            rows.add(cells);
        }
        return new Grid(title, columns.stream().map(RecordColumn::column).toList(), rows, List.of(), List.of());
    }

    public Grid withTotals() {
        return withTotals(row -> true);
    }

    /** Sums the amounts of the rows with these indexes. */
    public Grid withTotals(IntPredicate summed) {
        List<@Nullable Object> sums = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int row = 0; row < rows.size(); row++) {
                if (summed.test(row) && rows.get(row).get(column) instanceof BigDecimal amount) {
                    sum = sum.add(amount);
                }
            }
            sums.add(columns.get(column).dollars() ? sum : column == 0 ? "Total" : null);
        }
        return new Grid(title, columns, rows, sums, footer);
    }

    /** Puts a figure that is no sum, such as a ratio, into the row of totals. */
    public Grid withTotal(String heading, @Nullable BigDecimal figure) {
        List<@Nullable Object> cells = new ArrayList<>(totals);
        cells.set(columns.stream().map(Column::heading).toList().indexOf(heading), figure);
        return new Grid(title, columns, rows, cells, footer);
    }

    public Grid withFooter(List<String> lines) {
        return new Grid(
                title,
                columns,
                rows,
                totals,
                Stream.concat(footer.stream(), lines.stream()).toList());
    }

    /** A column's heading, and whether its cells are amounts in dollars. */
    public record Column(String heading, boolean dollars) {}
}
