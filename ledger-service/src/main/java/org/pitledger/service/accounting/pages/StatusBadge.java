package org.pitledger.service.accounting.pages;

import java.util.List;
import org.pitledger.books.reports.ShiftFinding;
import org.pitledger.books.reports.SignOff;
import org.pitledger.service.accounting.shifts.DropBox;
import org.pitledger.service.platform.pages.Figures;

/** A shift's finding or the status of a count or a day, as a badge and a sentence. */
public record StatusBadge(String tone, String title, String detail) {

    public static StatusBadge on(DropBox.Stage stage) {
        return switch (stage) {
            case AT_THE_TABLE -> new StatusBadge("plain", "Still open", stage.explanation);
            case UNCOUNTED -> new StatusBadge("info", "First count due", stage.explanation);
            case COUNTED_ONCE -> new StatusBadge("info", "Second count due", stage.explanation);
            case DISPUTED -> new StatusBadge("warn", "Counts differ", stage.explanation);
            case FINAL -> new StatusBadge("good", "Final", stage.explanation);
            case VOIDED -> new StatusBadge("plain", "Voided", stage.explanation);
        };
    }

    /** Takes a day's signings, from first to last. */
    public static StatusBadge onSignings(List<SignOff> signings) {
        if (signings.isEmpty()) {
            return new StatusBadge("plain", "Not signed", "");
        }
        return signings.get(signings.size() - 1).hasLateChanges()
                ? new StatusBadge("warn", "Changed since", "")
                : new StatusBadge("good", "Signed", "");
    }

    static StatusBadge on(ShiftFinding finding, boolean blind) {
        return switch (finding.code()) {
            case UNEXPLAINED_WIN -> new StatusBadge("bad", "Unexplained win", finding.detail());
            case COUNT_MISSING ->
                blind
                        ? new StatusBadge(
                                "info",
                                "Second count due",
                                "The first count stays hidden until a second person has counted.")
                        : new StatusBadge("info", "Count due", finding.detail());
            case COUNT_MISMATCH -> new StatusBadge("warn", "Count mismatch", finding.detail());
            case BUY_IN_MISMATCH -> new StatusBadge("warn", "Buy-in mismatch", finding.detail());
            case OPENER_MISMATCH, SLIP_GAP, SLIP_REUSED ->
                new StatusBadge("warn", Figures.words(finding.code().id()), finding.detail());
        };
    }
}
