package org.pitledger.service.accounting.sheets;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pitledger.service.accounting.sheets.SavedSheet.Row;
import org.pitledger.service.accounting.sheets.SavedSheet.Tab;

/** Follows a tab from top to bottom, and gives each row the day, table, game and shift that were last named above it. */
final class NamesAbove {

    private static final Pattern MAY_NAME_A_DAY =
            Pattern.compile("(?i)\\d|\\b(?:mon|tue|tues|wed|wednes|thu|thurs|fri|sat|satur|sun)(?:day)?\\b");

    private final Tab tab;
    private final Map<Column, Cell> last;
    private final Set<Column> fromTitles = EnumSet.noneOf(Column.class);
    private boolean dayWasUsed;

    NamesAbove(Tab tab) {
        this.tab = tab;
        this.last = Labels.namesIn(List.of(tab.nameCell()));
        fromTitles.addAll(last.keySet());
    }

    /** Takes note of a row of words, and says whether it names anything. */
    boolean readTitle(Row row) {
        Map<Column, Cell> names = Labels.namesIn(row.cells());
        // It may be the next day's title in a spelling that is not known, so the old day must not run on.
        boolean mayNameADay = names.isEmpty()
                && row.cells().stream()
                        .anyMatch(
                                cell -> MAY_NAME_A_DAY.matcher(cell.text()).find() && !Labels.isPageOrPit(cell.text()));
        if (mayNameADay && dayWasUsed) {
            last.remove(Column.DAY);
        }
        dayWasUsed &= !names.containsKey(Column.DAY);
        last.putAll(names);
        fromTitles.addAll(names.keySet());
        return !names.isEmpty();
    }

    /** Takes note of a shift's names, or of a closed table's. */
    void pass(SheetRow row) {
        for (Column column : Column.NAMES) {
            if (row.hasOwn(column)) {
                last.put(column, row.cell(column));
                fromTitles.remove(column);
            }
        }
        dayWasUsed = true;
    }

    /**
     * The row's own names, and those above it for its empty cells.
     *
     * @param repeated the columns that the sheet fills in every row, so that an empty cell there is a mistake
     */
    Map<Column, Cell> namesOf(Row row, ColumnPlan plan, Set<Column> repeated) {
        Map<Column, Cell> names = new EnumMap<>(Column.class);
        for (Column column : Column.NAMES) {
            Optional<Cell> own = plan.cells(row, column).stream().findFirst().filter(cell -> !cell.isEmpty());
            boolean ditto = own.filter(cell -> Labels.isDitto(cell.text())).isPresent();
            Cell above = last.get(column);
            if (own.isPresent() && !ditto) {
                names.put(column, own.get());
            } else if (above != null
                    && (ditto || covers(above, row) || (!repeated.contains(column) && runsOn(column, names)))) {
                names.put(column, above);
            }
        }
        return names;
    }

    private boolean covers(Cell above, Row row) {
        return tab.endOf(above).row() >= row.number();
    }

    /** Another table may have another game. */
    private boolean runsOn(Column column, Map<Column, Cell> names) {
        return column != Column.GAME
                || fromTitles.contains(column)
                || textOf(names, Column.TABLE).equals(textOf(last, Column.TABLE));
    }

    private static String textOf(Map<Column, Cell> names, Column column) {
        return Optional.ofNullable(names.get(column)).map(Cell::text).orElse("");
    }
}
