package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.log.Histories;
import org.pitledger.service.names.NameResolver;
import org.pitledger.service.names.NameResolver.Asks;
import org.pitledger.service.names.TablesAndGames;
import org.pitledger.service.platform.requests.InputType;
import org.springframework.stereotype.Component;

/** Puts a sheet's rows under the listed tables and games. A name that is not settled stays as written, and is a doubt. */
@Component
class ListedRows {

    private static final int MAX_NAMES = 1_000;

    private final TablesAndGames names;
    private final Histories histories;

    ListedRows(TablesAndGames names, Histories histories) {
        this.names = names;
        this.histories = histories;
    }

    /** With {@code attended}, a person is there to confirm every new name. */
    TableSheet resolve(TableSheet sheet, Choices choices, boolean attended) {
        if (sheet.findings().hasFaults()) {
            return sheet;
        }
        Map<String, StoredShift> stored = new HashMap<>();
        histories
                .map(sheet.shifts().stream().map(SheetShift::stream).toList(), StoredShift::of)
                .forEach((stream, found) -> found.ifPresent(shift -> stored.put(stream, shift)));
        var questions = new NameQuestions(choices, attended, sheet.findings());
        Map<NameKind, Map<String, String>> meant = new HashMap<>();
        for (NameKind kind : NameKind.values()) {
            Predicate<SheetShift> open = row -> !isStoredSo(row, kind, stored.get(row.stream()));
            meant.put(kind, settle(kind, sheet.shifts().stream().filter(open).toList(), questions));
        }
        questions.finish();
        List<SheetShift> rows = new ArrayList<>();
        for (SheetShift row : sheet.shifts()) {
            StoredShift own = stored.get(row.stream());
            String table = idOf(row, NameKind.TABLE, own, meant);
            String stream =
                    ShiftAccount.sheetStream(table, row.day(), row.opening().shift());
            if (!InputType.ID.accepts(stream)) {
                sheet.findings()
                        .fault(row.row()
                                .cell(Column.SHIFT)
                                .refusal("is too long a name for a shift of table " + table + "; shorten it."));
            }
            rows.add(row.as(
                    stream,
                    table,
                    idOf(row, NameKind.GAME, own, meant),
                    row.opening().shift()));
        }
        return new TableSheet(sheet.blocks(), rows, sheet.findings());
    }

    /** The commonest spelling goes first, so that a new name is stored that way and a slip is asked about. */
    private Map<String, String> settle(NameKind kind, List<SheetShift> rows, NameQuestions questions) {
        Map<String, List<SheetShift>> byName = rows.stream()
                .collect(Collectors.groupingBy(row -> written(row, kind), LinkedHashMap::new, Collectors.toList()));
        if (byName.size() > MAX_NAMES) {
            throw BadSheet.tooLarge("1,000 " + kind.id() + "s");
        }
        Map<String, String> meant = new HashMap<>();
        if (!byName.isEmpty()) {
            NameResolver resolver = names.resolver(kind, Asks.ABOUT_EVERY_NEW_NAME);
            Column column = kind == NameKind.TABLE ? Column.TABLE : Column.GAME;
            byName.entrySet().stream()
                    .sorted(Comparator.comparingInt(name -> -name.getValue().size()))
                    .forEach(name -> {
                        SheetRow first = name.getValue().get(0).row();
                        Cell cell = first.given(column)
                                .orElseGet(() -> first.cell(Column.TABLE).withText(name.getKey()));
                        meant.put(name.getKey(), questions.settle(kind, name.getKey(), cell, resolver));
                    });
        }
        return meant;
    }

    private static String idOf(
            SheetShift row, NameKind kind, @Nullable StoredShift own, Map<NameKind, Map<String, String>> meant) {
        String written = written(row, kind);
        return isStoredSo(row, kind, own)
                ? written
                : meant.getOrDefault(kind, Map.of()).getOrDefault(written, written);
    }

    /** A row that the ledger has under this name keeps it, so a stored sheet is a duplicate even once the name is retired or merged. */
    private static boolean isStoredSo(SheetShift row, NameKind kind, @Nullable StoredShift own) {
        Column column = kind == NameKind.TABLE ? Column.TABLE : Column.GAME;
        return own != null
                && (row.figures().differences(own.asFirstStored()).isEmpty()
                        || !row.figures().differences(own.figures()).contains(column));
    }

    private static String written(SheetShift row, NameKind kind) {
        return kind == NameKind.TABLE ? row.opening().table() : row.opening().game();
    }
}
