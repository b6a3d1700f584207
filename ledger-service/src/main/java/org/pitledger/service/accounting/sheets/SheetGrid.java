package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitledger.service.accounting.sheets.Header.Heading;

/**
 * A sheet's cells as a spreadsheet shows them, with what each tab, column and row was taken for.
 *
 * @param rowsNotShown how many rows are past the limit; a row with a problem or a choice is always shown
 */
public record SheetGrid(List<Tab> tabs, int rowsNotShown) {

    private static final int MAX_ROWS = 600;
    private static final int MAX_COLUMNS = 60;
    private static final int MAX_CELL_LENGTH = 80;

    /**
     * One of the {@link Choices}, as a person is offered it.
     *
     * @param label what it is about, in words
     * @param chosen empty where nothing is
     * @param takenFor what was done with nothing chosen
     */
    public record Control(
            String key, String label, List<String> options, String chosen, String takenFor, boolean inDoubt) {}

    /** The name is empty for a text file, which has no control. */
    public record Tab(
            String name, boolean hidden, boolean hasProblem, Control control, List<String> letters, List<Row> rows) {}

    /**
     * One row of the sheet.
     *
     * @param columns for a row that starts a header unlike the one before it, a control for each column; else empty
     * @param faulty the places of its cells that a problem names
     */
    public record Row(
            int number,
            Control control,
            boolean header,
            boolean leftOut,
            boolean hidden,
            List<Optional<Control>> columns,
            List<String> cells,
            Set<Integer> faulty) {}

    static SheetGrid of(TableSheet sheet, List<BadSheet> problems, Choices choices) {
        return new Builder(problems, choices).build(sheet.blocks());
    }

    private static final class Builder {
        private final Choices choices;
        private final Set<String> questioned = new HashSet<>();
        private final Map<String, Set<Integer>> faulty = new HashMap<>();
        private int shown;
        private int notShown;

        Builder(List<BadSheet> problems, Choices choices) {
            this.choices = choices;
            BadSheet.questions(problems).forEach(question -> questioned.add(question.choice()));
            problems.forEach(problem -> problem.cell()
                    .ifPresent(cell -> faulty.computeIfAbsent(cell.rowPlace(), any -> new HashSet<>())
                            .add(cell.column())));
        }

        SheetGrid build(List<SortedBlock> blocks) {
            List<Tab> tabs = new ArrayList<>();
            int start = 0;
            for (int i = 1; i <= blocks.size(); i++) {
                if (i == blocks.size()
                        || !blocks.get(i)
                                .block
                                .tab()
                                .name()
                                .equals(blocks.get(start).block.tab().name())) {
                    tabs.add(tab(blocks.subList(start, i)));
                    start = i;
                }
            }
            return new SheetGrid(
                    tabs.stream().filter(tab -> !tab.rows().isEmpty()).toList(), notShown);
        }

        private Tab tab(List<SortedBlock> blocks) {
            SavedSheet.Tab tab = blocks.get(0).block.tab();
            List<Integer> columns = tab.rows().stream()
                    .flatMap(row -> row.cells().stream().map(Cell::column))
                    .distinct()
                    .sorted()
                    .limit(MAX_COLUMNS)
                    .toList();
            List<Row> rows = new ArrayList<>();
            List<Optional<Control>> before = List.of();
            for (SortedBlock block : blocks) {
                List<Optional<Control>> controls =
                        block.block.header() == null || block.isLeftOut() ? List.of() : controls(block, columns);
                List<SavedSheet.Row> all = block.block.allRows();
                int headerRows = all.size() - block.lines.size();
                for (int i = 0; i < all.size(); i++) {
                    RowUse use = i < headerRows
                            ? RowUse.HEADER
                            : block.lines.get(i - headerRows).use();
                    row(all.get(i), use, i == 0 && !controls.equals(before) ? controls : List.of(), columns)
                            .ifPresent(rows::add);
                }
                before = controls;
            }
            boolean read = blocks.stream().anyMatch(block -> !block.shifts().isEmpty());
            Control control = control(Topic.TAB, tab.name(), "Tab " + tab.name(), read ? "Read" : "Left out");
            boolean hasProblem = control.inDoubt()
                    || rows.stream().anyMatch(row -> !row.faulty().isEmpty());
            return new Tab(
                    tab.name(),
                    tab.hidden(),
                    hasProblem,
                    control,
                    columns.stream().map(Cell::letters).toList(),
                    rows);
        }

        private List<Optional<Control>> controls(SortedBlock block, List<Integer> columns) {
            Map<Integer, Heading> headings = new HashMap<>();
            block.plan.headings().forEach(heading -> headings.put(heading.column(), heading));
            return columns.stream()
                    .map(column -> Optional.ofNullable(headings.get(column))
                            .map(heading -> control(
                                    Topic.COLUMN,
                                    heading.key(),
                                    "Column " + Cell.letters(column),
                                    block.plan.useOf(heading).orElse("Left out"))))
                    .toList();
        }

        private Optional<Row> row(
                SavedSheet.Row row, RowUse use, List<Optional<Control>> controls, List<Integer> columns) {
            Set<Integer> atFault = faulty.getOrDefault(row.place(), Set.of());
            Optional<String> chosen = choices.ofRow(row);
            if (++shown > MAX_ROWS
                    && atFault.isEmpty()
                    && choices.get(Topic.ROW, row.place()).isEmpty()) {
                notShown++;
                return Optional.empty();
            }
            boolean byLayout =
                    chosen.isPresent() && choices.get(Topic.ROW, row.place()).isEmpty();
            Control control = byLayout
                    ? control(Topic.ROW_WITH, row.wording(), "Row " + row.number(), use.label)
                    : control(Topic.ROW, row.place(), "Row " + row.number(), use.label);
            return Optional.of(new Row(
                    row.number(),
                    control,
                    use == RowUse.HEADER,
                    use.isLeftOut(),
                    row.hidden(),
                    controls,
                    columns.stream()
                            .map(column -> shortened(row.at(column).text()))
                            .toList(),
                    Set.copyOf(IntStream.range(0, columns.size())
                            .filter(i -> atFault.contains(columns.get(i)))
                            .boxed()
                            .toList())));
        }

        private Control control(Topic topic, String subject, String label, String takenFor) {
            String key = topic.key(subject);
            return new Control(
                    key,
                    label,
                    topic.options(),
                    choices.get(topic, subject).orElse(""),
                    takenFor,
                    questioned.contains(key));
        }

        private static String shortened(String text) {
            return text.length() <= MAX_CELL_LENGTH ? text : text.substring(0, MAX_CELL_LENGTH) + "\u2026";
        }
    }
}
