package org.pitledger.service.accounting.sheets;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;

/**
 * One cell of a sheet.
 *
 * @param worksheet null in a CSV file
 * @param row counted from 1, as a spreadsheet shows it; 0 for the name of the tab
 * @param column counted from 0
 * @param text as it was typed; a workbook's dates and times are written as in {@code 2026-03-07} and {@code 18:00}
 * @param number its value, where a workbook stores it as a number and so leaves no doubt how to read it
 */
record Cell(
        @Nullable String worksheet,
        int row,
        int column,
        String text,
        @Nullable BigDecimal number,
        Source source) {

    /** Where its value came from. */
    enum Source {
        TYPED,
        FORMULA,
        /** A formula saved with no value, or with a 0 that may only stand in for one. */
        UNCALCULATED
    }

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("(?:[\\s\\p{Z}]|_x000[9ADad]_)++");

    Cell {
        text = isOneWord(text)
                ? text
                : SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
    }

    Cell(@Nullable String worksheet, int row, int column, String text, @Nullable BigDecimal number) {
        this(worksheet, row, column, text, number, Source.TYPED);
    }

    /** The same place, with a part of its text or with a value given elsewhere. */
    Cell withText(String other) {
        return new Cell(worksheet, row, column, other, null);
    }

    /** Whether it could be a sum of money, going by its spelling alone. */
    boolean isFigure() {
        return source == Source.UNCALCULATED || AmountReader.isAmount(text) || (number != null && !isShownAsADate());
    }

    private boolean isShownAsADate() {
        return text.indexOf('-') > 0 || text.indexOf(':') > 0;
    }

    /** That of its row, as in {@code 7} or {@code March!7}. */
    String rowPlace() {
        return (worksheet == null ? "" : tabName() + "!") + row;
    }

    /** Empty in a CSV file. */
    String tabName() {
        return worksheet == null ? "" : Wording.printable(worksheet.strip());
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** As in {@code E7} or {@code March!E7}. */
    String name() {
        if (row == 0) {
            return "the name of tab " + Wording.quote(tabName());
        }
        return (worksheet == null ? "" : tabName() + "!") + letters(column) + row;
    }

    /** The refusal that reads as this cell's name and text, and then the predicate. */
    BadSheet refusal(String predicate) {
        return new BadSheet(
                this,
                (row == 0 ? "" : "cell ") + name() + (isEmpty() ? " " : ": " + Wording.quote(text) + " ") + predicate);
    }

    /** Most cells are, and the patterns would take most of the time that a sheet takes to read. */
    private static boolean isOneWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~' || text.charAt(i) == '_') {
                return false;
            }
        }
        return true;
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
