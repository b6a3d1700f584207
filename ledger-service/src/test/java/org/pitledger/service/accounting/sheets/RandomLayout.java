package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.pitledger.service.accounting.sheets.RoomMonth.Shift;

/** One of the many ways in which a room might lay a month out. */
final class RandomLayout {
    private enum Dates {
        EVERY_ROW,
        FIRST_ROW,
        SECTION_ROW,
        BLOCK_TITLE,
        TAB_NAME
    }

    private record Field(String group, String heading, Function<Shift, Object> value) {}

    final boolean workbook;
    final SheetDraft draft = new SheetDraft();
    final List<List<Object>> shiftRows = new ArrayList<>();

    private final Random random;
    private final Dates dates;
    private final boolean twoRows;
    private final String dateFormat;
    private final String subtotal;
    private final List<Field> fields = new ArrayList<>();
    private final int names;

    RandomLayout(RoomMonth month, Random random) {
        this.random = random;
        workbook = random.nextBoolean();
        dates = Dates.values()[random.nextInt(workbook ? 5 : 4)];
        twoRows = random.nextInt(3) == 0;
        dateFormat = pick("", "M/d/yyyy", "d-MMM-yy", "MMM d", "EEE M/d");
        subtotal = pick("none", "", "Total", "Daily total", "Sub-total", "All");
        names = addNames();
        addAmounts();
        month.days().forEach(day -> addDay(day, month.on(day)));
        if (dates != Dates.TAB_NAME && random.nextBoolean()) {
            draft.add("February", sumOf(month.shifts(), "Grand Total"));
        }
        if (workbook && random.nextBoolean()) {
            String tab = pick("Summary", "By game");
            draft.add(tab, List.of("Game", "Fills", "Drop", "Hold %"));
            for (String game : List.of("blackjack", "baccarat")) {
                List<Shift> own = month.shifts().stream()
                        .filter(shift -> shift.game().equals(game))
                        .toList();
                draft.add(tab, List.of(game, sum(own, Shift::fills), sum(own, Shift::drop), 0.21));
            }
        }
    }

    /** The place of a cell that holds one of a shift's amounts. */
    int anyAmount() {
        List<Integer> places = new ArrayList<>();
        for (int i = names; i < fields.size(); i++) {
            if (!fields.get(i).heading().matches(".*[#%]|Notes")) {
                places.add(i);
            }
        }
        return places.get(random.nextInt(places.size()));
    }

    boolean hasAWin() {
        return fields.stream().anyMatch(field -> field.heading().equals("Win/Loss"));
    }

    private int addNames() {
        if (dates.compareTo(Dates.SECTION_ROW) <= 0) {
            fields.add(new Field("", pick("Date", "Gaming Day", "DAY"), shift -> date(shift.day())));
        }
        fields.add(new Field("", pick("Table", "Table #", "Tbl"), Shift::table));
        if (random.nextBoolean()) {
            fields.add(new Field("", "Game", Shift::game));
        }
        fields.add(new Field("", "Shift", Shift::name));
        return fields.size();
    }

    private void addAmounts() {
        Function<Shift, Object> cash = shift -> shift.drop() - shift.drop() / 10;
        Function<Shift, Object> chips = shift -> shift.drop() / 10;
        List<List<Field>> groups = new ArrayList<>(List.of(
                List.of(new Field("", pick("Opener", "Open", "Opening Bank"), Shift::opener)),
                List.of(new Field("", pick("Closer", "Close", "Ending Inventory"), Shift::closer)),
                List.of(new Field(
                        "", pick("Credits", "Credit Total"), shift -> shift.credits() == 0 ? "" : shift.credits())),
                pick(
                        List.of(new Field("", "Fills", Shift::fills)),
                        List.of(
                                new Field("Fill", "#", shift -> 40_000 + shift.closer()),
                                new Field("Fill", "Amount", Shift::fills)),
                        List.of(
                                new Field("", "Fill 1", shift -> shift.fills() / 5),
                                new Field("", "Fill 2", shift -> shift.fills() / 5 * 4))),
                pick(
                        List.of(new Field("", pick("Drop", "Soft Count"), Shift::drop)),
                        List.of(new Field("Drop", "Cash", cash), new Field("Drop", "Chips", chips)),
                        List.of(
                                new Field("Drop", "Cash", cash),
                                new Field("Drop", "Chips", chips),
                                new Field("Drop", "Total", Shift::drop)))));
        Collections.shuffle(groups, random);
        groups.forEach(fields::addAll);
        if (random.nextBoolean()) {
            fields.add(new Field(
                    "",
                    "Win/Loss",
                    shift -> shift.closer() + shift.credits() + shift.drop() - shift.opener() - shift.fills()));
            fields.add(new Field("", "Win %", shift -> "21.5%"));
        }
        if (random.nextBoolean()) {
            fields.add(new Field("", "Notes", shift -> shift.drop() % 700 == 0 ? "new cards; total 6 decks" : ""));
        }
    }

    private void addDay(LocalDate day, List<Shift> shifts) {
        String tab = dates == Dates.TAB_NAME ? day.format(DateTimeFormatter.ofPattern("MMM d", Locale.US)) : "February";
        if (!draft.tabs.containsKey(tab) || dates == Dates.BLOCK_TITLE) {
            draft.add(
                    tab,
                    List.of(dates == Dates.BLOCK_TITLE ? "Table games for " + day : "Table games - February 2026"));
            addHeader(tab);
        }
        if (dates == Dates.SECTION_ROW) {
            draft.add(tab, List.of(date(day)));
        }
        for (Shift shift : shifts) {
            List<Object> row = draft.add(
                    tab,
                    fields.stream().map(field -> field.value().apply(shift)).toList());
            if (dates == Dates.SECTION_ROW || (dates == Dates.FIRST_ROW && !shift.equals(shifts.get(0)))) {
                row.set(0, "");
            }
            shiftRows.add(row);
        }
        if (random.nextInt(5) == 0) {
            List<Object> closed = draft.add(tab, shiftRows.get(shiftRows.size() - 1));
            closed.replaceAll(value -> value.equals("BAC-1") ? "BAC-2" : value);
            Collections.fill(closed.subList(names, closed.size()), "");
            closed.set(anyAmount(), pick("closed", "-", ""));
        }
        if (!subtotal.equals("none")) {
            draft.add(tab, sumOf(shifts, subtotal));
        }
    }

    private void addHeader(String tab) {
        if (!twoRows || fields.stream().allMatch(field -> field.group().isEmpty())) {
            draft.add(
                    tab,
                    fields.stream()
                            .map(field -> (field.group() + " " + field.heading()).strip())
                            .toList());
            return;
        }
        List<Object> upper = draft.add(tab, List.of());
        List<Object> lower = draft.add(tab, List.of());
        for (Field field : fields) {
            upper.add(field.group().isEmpty() ? field.heading() : upper.contains(field.group()) ? "" : field.group());
            lower.add(field.group().isEmpty() ? "" : field.heading());
        }
    }

    private List<Object> sumOf(List<Shift> shifts, String label) {
        List<Object> row = new ArrayList<>(Collections.nCopies(names, ""));
        row.set(names - 1, label);
        for (Field field : fields.subList(names, fields.size())) {
            row.add(
                    field.heading().matches(".*[#%]|Notes")
                            ? ""
                            : sum(shifts, shift -> field.value().apply(shift) instanceof Integer value ? value : 0));
        }
        return row;
    }

    private Object date(LocalDate day) {
        return dateFormat.isEmpty() ? day : day.format(DateTimeFormatter.ofPattern(dateFormat, Locale.US));
    }

    private static int sum(List<Shift> shifts, ToIntFunction<Shift> amount) {
        return shifts.stream().mapToInt(amount).sum();
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }
}
