package org.pitledger.service.accounting.sheets;

import java.util.Locale;

/** What a row was taken for. */
enum RowUse {
    HEADER("Header"),
    SHIFT("Shift"),
    ADDED("Added to the shift above"),
    TOTAL("Total"),
    /** An average, a month to date or the like, which the sheet's shifts cannot be checked against. */
    STATISTIC("Statistic"),
    /** Holds money but names no shift of its own. It is a total if the shifts add up to it, and else in doubt. */
    UNNAMED("Names no shift"),
    TITLE("Title"),
    NOTE("Note"),
    UNFILLED("Closed or not filled in"),
    SUMMARY("Summary"),
    LEFT_OUT("Left out");

    final String label;

    RowUse(String label) {
        this.label = label;
    }

    /** What a list of the rows left out adds to each, where its text does not say enough. */
    String asLeftOut() {
        return this == TOTAL || this == UNFILLED || this == UNNAMED ? " (" + label.toLowerCase(Locale.ROOT) + ")" : "";
    }

    boolean isLeftOut() {
        return this != HEADER && this != SHIFT && this != ADDED;
    }
}
