package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.exports.Export;
import org.pitledger.service.platform.exports.Grid;

/** An empty sheet to fill in. */
public final class SheetTemplate {

    private static final List<String> HELP = List.of(
            "Write one shift in each row of the first worksheet. Amounts are in dollars.",
            "Day is the gaming day, as in 2026-03-07. Shift is its name, as in day, swing or grave.",
            "Fills and Credits are the shift's totals, and may be empty. Drop is the count room's final figure.",
            "Opened and Closed are times, as in 18:00. They may be empty, unless All hands is yes.",
            "All hands is yes only if the table sent the ledger every round of the shift.",
            "Win may be empty. Where it is given, the row is checked against it.");

    private SheetTemplate() {}

    public static Export export() {
        List<Grid.Column> columns = Arrays.stream(Column.values())
                .map(column -> new Grid.Column(column.heading(), Column.AMOUNTS.contains(column)))
                .toList();
        List<List<@Nullable Object>> help = new ArrayList<>();
        HELP.forEach(line -> help.add(List.of(line)));
        return new Export(
                "table-sheet",
                0,
                List.of(
                        new Grid("Shifts", columns, List.of(), List.of(), List.of()),
                        new Grid(
                                "Help",
                                List.of(new Grid.Column("How to fill in the sheet", false)),
                                help,
                                List.of(),
                                List.of())));
    }
}
