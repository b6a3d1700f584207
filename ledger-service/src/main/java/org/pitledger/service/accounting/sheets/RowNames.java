package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Gives each row its gaming day, table, game and shift. {@link ListedRows} then holds its table and game to the list. */
final class RowNames {

    /** The letters with which rooms start a table's name, where they can mean only one game. */
    private static final Map<String, String> GAMES_BY_PREFIX =
            Map.of("bj", "blackjack", "blackjack", "blackjack", "bac", "baccarat", "baccarat", "baccarat");

    private final Choices choices;
    private final Room room;
    private final DateReader dates;
    private final boolean severalTabs;
    private final Map<String, Cell> lastGames = new HashMap<>();

    RowNames(Choices choices, Room room, DateReader dates, boolean severalTabs) {
        this.choices = choices;
        this.room = room;
        this.dates = dates;
        this.severalTabs = severalTabs;
    }

    LocalDate day(SheetRow row) {
        return dates.day(cellFor(row, Column.DAY, Topic.DAY, "write the gaming day in every row, as in 2026-03-07."));
    }

    String shift(SheetRow row) {
        return SheetIds.shift(cellFor(row, Column.SHIFT, Topic.SHIFT, "name the shift in every row."));
    }

    String table(SheetRow row) {
        return SheetIds.table(cellFor(row, Column.TABLE, Topic.TABLE, "name the table in every row."));
    }

    String game(SheetRow row, String table, Findings findings) {
        Cell cell = row.given(Column.GAME).orElseGet(() -> gameOfTheTable(row, table, findings));
        lastGames.put(table, cell);
        return SheetIds.game(cell);
    }

    private Cell gameOfTheTable(SheetRow row, String table, Findings findings) {
        Cell place = row.cell(Column.TABLE);
        Optional<String> chosen = choices.get(Topic.GAME, table).or(() -> choices.get(Topic.GAME));
        if (chosen.isPresent() || lastGames.containsKey(table)) {
            return chosen.map(place::withText).orElseGet(() -> lastGames.getOrDefault(table, place));
        }
        Optional<String> known = room.lastGameAt().apply(table);
        String game = known.or(() -> Optional.ofNullable(
                        GAMES_BY_PREFIX.get(table.toLowerCase(Locale.ROOT).replaceFirst("-?\\d+$", ""))))
                .orElseThrow(() -> place.refusal("has no game beside it; say which game table " + table + " deals.")
                        .settledBy(Topic.GAME, table));
        findings.assume("The game at %s is taken to be %s, %s."
                .formatted(table, game, known.isPresent() ? "as in its last shift" : "going by the table's name"));
        return place.withText(game);
    }

    private Cell cellFor(SheetRow row, Column column, Topic topic, String cure) {
        Cell first = row.row().first();
        Optional<String> chosen = choices.get(topic, first.tabName()).or(() -> choices.get(topic));
        if (row.plan().has(column)) {
            List<Cell> own = row.plan().cells(row.row(), column);
            return row.given(column).orElseThrow(() -> own.get(0).refusal("is empty; " + cure));
        }
        String what = column == Column.DAY ? "gaming day" : column.id();
        return row.given(column)
                .or(() -> chosen.map(first::withText))
                .orElseThrow(() -> first.refusal(
                                "starts a row with no %s: there is no column for %s, and no title gives one; choose the column, or say which %s it is."
                                        .formatted(what, column.heading(), what))
                        .settledBy(topic, severalTabs ? first.tabName() : ""));
    }
}
