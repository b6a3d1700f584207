package org.pitledger.service.accounting.sheets;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;

/**
 * One cell of a sheet.
 *
 * @param worksheet null in a CSV file
 * @param row counted from 1, as a spreadsheet shows it
 * @param column counted from 0
 * @param number its value, where a workbook stores it as a number and so leaves no doubt how to read it
 */
record Cell(
        @Nullable String worksheet,
        int row,
        int column,
        String text,
        @Nullable BigDecimal number) {

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    Cell {
        text = isOneWord(text)
                ? text
                : SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** As in {@code E7} or {@code March!E7}. */
    String name() {
        return (worksheet == null ? "" : Wording.printable(worksheet) + "!") + letters(column) + row;
    }

    /** The refusal that reads as this cell's name and text, and then the predicate. */
    BadSheet refusal(String predicate) {
        return new BadSheet(this, "cell " + name() + (isEmpty() ? " " : ": " + Wording.quote(text) + " ") + predicate);
    }

    /** Most cells are, and the patterns would take most of the time that a sheet takes to read. */
    private static boolean isOneWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
