package org.pitledger.service.accounting.pages;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitledger.service.accounting.sheets.SheetLayouts.Layout;
import org.pitledger.service.accounting.sheets.SheetReceipt;
import org.pitledger.service.accounting.sheets.SheetReceipt.Status;
import org.pitledger.service.names.NameResolver;
import org.pitledger.service.platform.pages.Figures;

/** The words of the pages for table sheets. */
public final class SheetWording {

    private SheetWording() {}

    /** One value of a choice. */
    public static String option(String key, String value) {
        if (key.startsWith("table-named:") || key.startsWith("game-named:")) {
            return value.equals(NameResolver.NEW) ? "It is new" : "I meant " + value;
        }
        return switch (value) {
            case "left-out" -> "Leave out";
            case "read" -> "Read as it stands";
            case "add" -> "Add to the shift above";
            case "none" -> "There were none";
            case "zero" -> "They come to zero";
            case "24-hour" -> "24-hour clock";
            case "12-hour" -> "12-hour clock, by each shift's name";
            case "open-the-day" -> "It opens its gaming day";
            case "end-the-day" -> "It ends its gaming day";
            case "accept" -> "They are all new";
            case "ask" -> "Answer one by one";
            case "same-shift" -> "The same shift";
            case "new-shift" -> "Another shift";
            default -> Figures.words(value);
        };
    }

    public static String status(SheetReceipt.Row row) {
        return switch (row.status()) {
            case NEW -> "New";
            case KNOWN -> "Already there";
            case AMENDED -> "Amended since";
            case VOIDED -> "Voided since";
            case CHANGED -> "Changed";
            case WAITING -> "Waits for approval";
        };
    }

    public static String tone(SheetReceipt.Row row) {
        return switch (row.status()) {
            case NEW -> "info";
            case KNOWN -> "plain";
            default -> "warn";
        };
    }

    /** What the button that records the sheet will do. */
    public static String action(SheetReceipt receipt) {
        String record = "Record " + Figures.count(receipt.newShifts(), "shift");
        String changes = Figures.count(receipt.changedShifts(), "change");
        if (receipt.changedShifts() == 0) {
            return receipt.newShifts() == 0 ? "Save the layout" : record;
        }
        return receipt.newShifts() == 0 ? "Propose " + changes : record + " and propose " + changes;
    }

    /** Those that differ from the ledger, then the new ones, then the rest. */
    public static List<SheetReceipt.Row> changesFirst(SheetReceipt receipt) {
        return receipt.rows().stream()
                .sorted(Comparator.comparingInt(
                        row -> row.status() == Status.KNOWN ? 2 : row.status() == Status.NEW ? 1 : 0))
                .toList();
    }

    /** A name that no saved layout has. */
    public static String newLayoutName(List<Layout> saved) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> "Layout " + number)
                .filter(name -> saved.stream().noneMatch(layout -> layout.name().equals(name)))
                .findFirst()
                .orElseThrow();
    }
}
