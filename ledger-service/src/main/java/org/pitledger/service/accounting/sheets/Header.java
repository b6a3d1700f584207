package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.accounting.sheets.SavedSheet.Row;
import org.pitledger.service.accounting.sheets.SavedSheet.Tab;

/**
 * The one or two rows of headings above some shifts.
 *
 * @param rows empty where the file has none, and its columns go by their letters
 */
record Header(List<Row> rows, List<Heading> headings) {

    static final Header NONE = new Header(List.of(), List.of());

    private static final int MAX_KEY_LENGTH = 200;
    private static final Pattern ONLY_A_UNIT = Pattern.compile("(?i)(?:amount|amt|total|value|\\$| |\\.|\\(|\\))++");

    /**
     * One column's heading.
     *
     * @param key how {@link Choices} name the column: its text in lower case, numbered if it is repeated
     */
    record Heading(Cell cell, String key, Meaning meaning) {

        /** For a column that holds something but has no heading. */
        static Heading blank(Cell below) {
            return new Heading(below.withText(""), Cell.letters(below.column()), Meaning.UNKNOWN);
        }

        int column() {
            return cell.column();
        }
    }

    /** The header that starts in the first of these rows, if one does. */
    static Optional<Header> startingAt(Tab tab, Row row, @Nullable Row next, Choices choices) {
        Optional<String> chosen = choices.ofRow(row);
        boolean forced = chosen.filter(Choices.HEADER::equals).isPresent();
        if (!forced && (chosen.isPresent() || 3 * row.figures() > row.cells().size())) {
            return Optional.empty();
        }
        Header single = of(tab, row, null);
        boolean whole = forced || single.isTelling(choices);
        if (next != null && next.number() == row.number() + 1) {
            Optional<String> nextChosen = choices.ofRow(next);
            if (nextChosen.map(Choices.HEADER::equals).orElse(mayContinue(tab, row, next))) {
                Header both = of(tab, row, next);
                if ((forced && nextChosen.isPresent()) || both.improvesOn(single, whole, tab, choices)) {
                    return Optional.of(both);
                }
            }
        }
        return whole ? Optional.of(single) : Optional.empty();
    }

    /** For a file in which no heading is known: a row of words above a row of figures. */
    static Optional<Header> guessedAt(Tab tab, Row row, @Nullable Row next) {
        return row.cells().size() >= 4 && row.figures() == 0 && next != null && next.figures() >= 3
                ? Optional.of(of(tab, row, null))
                : Optional.empty();
    }

    List<String> keys() {
        return headings.stream().map(Heading::key).toList();
    }

    /** How many cells a row of a text file has, up to the last heading. */
    int width() {
        return headings.isEmpty() ? 0 : headings.get(headings.size() - 1).column() + 1;
    }

    /** Denominations and slip numbers may head columns too, but only a merged heading above shows that they do. */
    private static boolean mayContinue(Tab tab, Row row, Row next) {
        boolean spansBoth =
                row.cells().stream().anyMatch(cell -> tab.endOf(cell).row() == next.number());
        return spansBoth || 2 * next.figures() < next.cells().size();
    }

    private boolean improvesOn(Header upper, boolean upperIsWhole, Tab tab, Choices choices) {
        Row lower = rows.get(1);
        long known = known(choices).size();
        if (!isTelling(choices) || known <= of(tab, lower, null).known(choices).size()) {
            return false;
        }
        if (!upperIsWhole) {
            return true;
        }
        long before = upper.known(choices).size();
        boolean underAName = upper.headings.stream()
                .filter(heading -> heading.meaning().column() != null
                        && Column.NAMES.contains(heading.meaning().column()))
                .anyMatch(heading -> !lower.at(heading.column()).isEmpty());
        boolean addsColumns =
                headings.size() > upper.headings.size() && lower.cells().size() > 1;
        return known > before || (known == before && addsColumns && !underAName);
    }

    /** Whether enough headings are known for the row to be meant as a header. */
    private boolean isTelling(Choices choices) {
        List<Column> known = known(choices);
        long amounts = known.stream().filter(Column.AMOUNTS::contains).count();
        return amounts > 0 && known.size() >= 3 && known.size() + amounts >= 5;
    }

    private List<Column> known(Choices choices) {
        return headings.stream()
                .map(heading -> choices.get(Topic.COLUMN, heading.key())
                        .flatMap(Column::withId)
                        .orElse(heading.meaning().column()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Header of(Tab tab, Row upper, @Nullable Row lower) {
        List<Row> rows = lower == null ? List.of(upper) : List.of(upper, lower);
        SortedSet<Integer> columns = new TreeSet<>();
        rows.forEach(row -> row.cells().forEach(cell -> columns.add(cell.column())));
        List<Heading> headings = new ArrayList<>();
        Map<String, Integer> repeats = new HashMap<>();
        Cell group = null;
        for (int column : columns) {
            group = upper.at(column).isEmpty() ? group : upper.at(column);
            Heading heading = lower == null || lower.at(column).isEmpty()
                    ? single(upper.at(column), headings)
                    : under(tab, group, lower.at(column), headings);
            int count = repeats.merge(heading.key(), 1, Integer::sum);
            headings.add(
                    count == 1
                            ? heading
                            : new Heading(heading.cell(), heading.key() + " (" + count + ")", heading.meaning()));
        }
        return new Header(rows, headings);
    }

    /** A bare Amount belongs to the Fill # or Credit # on its left. */
    private static Heading single(Cell cell, List<Heading> before) {
        Meaning meaning = Meaning.of(cell.text());
        if (!before.isEmpty() && ONLY_A_UNIT.matcher(cell.text()).matches()) {
            Heading left = before.get(before.size() - 1);
            if (left.meaning().kind() == Meaning.Kind.OTHER_NUMBERS) {
                meaning = Meaning.amountNamedIn(left.cell().text())
                        .map(column -> new Meaning(column, Meaning.Kind.SYNONYM))
                        .orElse(meaning);
            }
        }
        return new Heading(cell, key(cell.text()), meaning);
    }

    /** A text file keeps no merged cells, so there a group is taken to reach as far as the next one. */
    private static Heading under(Tab tab, @Nullable Cell group, Cell own, List<Heading> before) {
        if (group == null) {
            return single(own, before);
        }
        int end = tab.endOf(group).column();
        boolean mayStandAlone = end > group.column() || Meaning.of(own.text()).column() != null;
        if (own.column() > end && mayStandAlone) {
            return single(own, before);
        }
        String text = group.text() + " / " + own.text();
        return new Heading(own.withText(text), key(text), Meaning.of(group.text(), own.text()));
    }

    static String key(String heading) {
        String lower = Wording.printable(heading.toLowerCase(Locale.ROOT));
        return lower.substring(0, Math.min(lower.length(), MAX_KEY_LENGTH)).strip();
    }
}
