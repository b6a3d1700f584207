package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitledger.books.GamingDays;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.rules.Dollars;
import org.pitledger.rules.Games;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.InputType;

/** Reads the rows of one sheet as shifts, going by how the sheet as a whole spells dates and amounts. */
final class ShiftReader {

    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "-");

    private final AmountReader amounts;
    private final DateReader dates;
    private final ShiftHours hours;
    private final Map<String, Cell> tables = new HashMap<>();

    ShiftReader(SavedSheet sheet, List<SheetRow> rows, Spellings spellings, GamingDays days) {
        amounts = new AmountReader(cells(rows, Column.AMOUNTS), spellings.decimalComma(), sheet.semicolons());
        dates = new DateReader(
                cells(rows, List.of(Column.DAY, Column.OPENED, Column.CLOSED)), spellings.dayFirst(), sheet);
        hours = new ShiftHours(dates, days);
    }

    SheetShift read(SheetRow row) {
        if (row.overrun() != null) {
            throw row.overrun()
                    .refusal(
                            "lies beyond the last heading; put an amount that has a comma in quotes, or give this column a heading.");
        }
        LocalDate day = dates.day(row.cell(Column.DAY));
        String table = table(row.cell(Column.TABLE));
        String game = SheetIds.game(row.cell(Column.GAME));
        String name = SheetIds.shift(row.cell(Column.SHIFT));
        String stream = ShiftAccount.sheetStream(table, day, name);
        if (!InputType.ID.accepts(stream)) {
            throw row.cell(Column.TABLE)
                    .refusal("and its shift's name have over 52 letters between them; shorten one.");
        }
        boolean timed = isTimed(row);
        OffsetDateTime openedAt = timed ? hours.opened(row.cell(Column.OPENED), day) : hours.nominal(day, name);
        var shift = new SheetShift(
                row,
                stream,
                day,
                new ShiftOpened(
                        table, game, name, day, amounts.cents(row.cell(Column.OPENER)), hasAllHands(row, game, timed)),
                openedAt,
                timed ? hours.closed(row.cell(Column.CLOSED), day, openedAt) : openedAt,
                amounts.centsOrNone(row.cell(Column.FILLS)),
                amounts.centsOrNone(row.cell(Column.CREDITS)),
                amounts.cents(row.cell(Column.CLOSER)),
                amounts.cents(row.cell(Column.DROP)));
        if (shift.closedAt().getYear() > 2099) {
            throw row.cell(Column.DAY).refusal("runs past the year 2099; check it.");
        }
        row.given(Column.WIN).ifPresent(win -> checkWin(win, shift.countedWinCents()));
        return shift;
    }

    /** The log cannot forget, so two spellings are not let in as two tables. */
    private String table(Cell cell) {
        String table = SheetIds.table(cell);
        Cell first = tables.computeIfAbsent(table.toLowerCase(Locale.ROOT), any -> cell);
        if (!SheetIds.table(first).equals(table)) {
            throw cell.refusal("is written " + Wording.quote(first.text()) + " in cell " + first.name()
                    + "; write the table the same way in both.");
        }
        return table;
    }

    private void checkWin(Cell win, long countedCents) {
        if (amounts.signedCents(win) != countedCents) {
            throw win.refusal("is not the row's closer + credits + drop - opener - fills, which is "
                    + Dollars.format(countedCents) + "; correct the row, or leave the win out.");
        }
    }

    private static boolean isTimed(SheetRow row) {
        List<Cell> times = cells(List.of(row), List.of(Column.OPENED, Column.CLOSED));
        if (times.size() == 1) {
            throw times.get(0).refusal("is the row's only time; give both Opened and Closed, or neither.");
        }
        return times.size() == 2;
    }

    private static boolean hasAllHands(SheetRow row, String game, boolean timed) {
        Optional<Cell> claim = row.given(Column.ALL_HANDS)
                .filter(cell -> !NO.contains(cell.text().toLowerCase(Locale.ROOT)));
        claim.ifPresent(cell -> {
            if (!YES.contains(cell.text().toLowerCase(Locale.ROOT))) {
                throw cell.refusal("does not say whether all hands are recorded; write yes or no.");
            } else if (Games.find(game).isEmpty()) {
                throw cell.refusal("says that all hands are recorded, but rounds of " + game
                        + " cannot be; write no, or check the game.");
            } else if (!timed) {
                throw cell.refusal(
                        "says that all hands are recorded, but without times none can be put in the shift; give Opened and Closed.");
            }
        });
        return claim.isPresent();
    }

    private static List<Cell> cells(List<SheetRow> rows, List<Column> columns) {
        return rows.stream()
                .flatMap(row -> columns.stream().flatMap(column -> row.given(column).stream()))
                .toList();
    }
}
