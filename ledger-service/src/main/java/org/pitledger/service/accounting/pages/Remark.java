package org.pitledger.service.accounting.pages;

import java.util.List;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.ShiftFinding;
import org.pitledger.books.reports.SignOff;
import org.pitledger.service.platform.pages.Figures;

/** A shift's finding or a day's standing, as a badge and a sentence. */
public record Remark(String tone, String title, String detail) {

    static List<Remark> on(DropAndHold shift, boolean sealed) {
        return shift.findings().stream().map(finding -> of(finding, sealed)).toList();
    }

    /** Takes a day's signings, from first to last. */
    public static Remark onSignings(List<SignOff> signings) {
        if (signings.isEmpty()) {
            return new Remark("plain", "Not signed", "");
        }
        return signings.get(signings.size() - 1).hasLateChanges()
                ? new Remark("warn", "Changed since", "")
                : new Remark("good", "Signed", "");
    }

    private static Remark of(ShiftFinding finding, boolean sealed) {
        return switch (finding.code()) {
            case UNEXPLAINED_WIN -> new Remark("bad", "Unexplained win", finding.detail());
            case COUNT_MISSING ->
                sealed
                        ? new Remark(
                                "info",
                                "Second count due",
                                "The first count stays hidden until a second person has counted.")
                        : new Remark("info", "Count due", finding.detail());
            case COUNT_MISMATCH -> new Remark("warn", "Count mismatch", finding.detail());
            case BUY_IN_MISMATCH -> new Remark("warn", "Buy-in mismatch", finding.detail());
            case OPENER_MISMATCH, SLIP_GAP, SLIP_REUSED ->
                new Remark("warn", Figures.words(finding.code().id()), finding.detail());
        };
    }
}
