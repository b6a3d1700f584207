package org.pitledger.service.platform.exports;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header. A cell is null, a {@link LocalDate}, a {@link LocalDateTime}, a number or text.
 *
 * @param totalled whether a workbook sums its amounts in a last row
 * @param footer lines of text that a workbook prints below the rows
 */
public record Grid(
        String title, List<Column> columns, List<List<@Nullable Object>> rows, boolean totalled, List<String> footer) {

    /** A column for each component of the records. Cents become dollars, and moments the wall clock of this zone. */
    public static <R extends Record> Grid of(String title, Class<R> type, List<R> records, ZoneId zone) {
        List<RecordColumn> columns = RecordColumn.of(type);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (R row : records) {
            List<@Nullable Object> cells = new ArrayList<>(columns.size());
            columns.forEach(column -> cells.add(column.cell(row, zone)));
            rows.add(cells);
        }
        return new Grid(title, columns.stream().map(RecordColumn::column).toList(), rows, false, List.of());
    }

    public Grid withTotals() {
        return new Grid(title, columns, rows, true, footer);
    }

    public Grid withFooter(List<String> lines) {
        return new Grid(
                title,
                columns,
                rows,
                totalled,
                Stream.concat(footer.stream(), lines.stream()).toList());
    }

    /** A column's heading, and whether its cells are amounts in dollars. */
    public record Column(String heading, boolean dollars) {}
}
