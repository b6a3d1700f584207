package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitledger.service.accounting.sheets.SavedSheet.Row;

/**
 * One row under a header, with its cells by what they were taken for.
 *
 * @param names its day, table, game and shift, from its own cells or from above it; one that is nowhere is absent
 * @param added the rows below it whose amounts belong to it
 */
record SheetRow(Row row, ColumnPlan plan, Map<Column, Cell> names, List<Row> added) {

    SheetRow(Row row, ColumnPlan plan, Map<Column, Cell> names) {
        this(row, plan, names, new ArrayList<>());
    }

    /** The cell to name in a message about the column. It may be empty, or the row's first if there is no such column. */
    Cell cell(Column column) {
        return given(column)
                .or(() -> plan.cells(row, column).stream().findFirst())
                .orElse(row.first());
    }

    Optional<Cell> given(Column column) {
        return Column.NAMES.contains(column)
                ? Optional.ofNullable(names.get(column))
                : filled(column).stream().findFirst();
    }

    /** All that are added up to give an amount. */
    List<Cell> filled(Column column) {
        List<Cell> cells = new ArrayList<>(plan.cells(row, column));
        if (Column.BOOKED.contains(column)) {
            added.forEach(below -> cells.addAll(plan.cells(below, column)));
        }
        cells.removeIf(Cell::isEmpty);
        return cells;
    }

    boolean hasOwn(Column name) {
        return given(name).filter(cell -> cell.row() == row.number()).isPresent();
    }

    /** The day, table and shift as they are written. */
    List<String> key() {
        return Column.KEY.stream()
                .map(column -> given(column).map(Cell::text).orElse(""))
                .toList();
    }
}
