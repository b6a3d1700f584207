package org.pitledger.service.accounting.pages;

import java.util.List;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.ShiftFinding;
import org.pitledger.books.reports.SignOff;
import org.pitledger.service.platform.pages.Figures;

/** A shift's finding or a day's standing, as a badge and a sentence. */
public record StatusBadge(String tone, String title, String detail) {

    static List<StatusBadge> on(DropAndHold shift, boolean sealed) {
        return shift.findings().stream().map(finding -> of(finding, sealed)).toList();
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

    private static StatusBadge of(ShiftFinding finding, boolean sealed) {
        return switch (finding.code()) {
            case UNEXPLAINED_WIN -> new StatusBadge("bad", "Unexplained win", finding.detail());
            case COUNT_MISSING ->
                sealed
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
