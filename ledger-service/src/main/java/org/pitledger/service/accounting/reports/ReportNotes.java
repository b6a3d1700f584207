package org.pitledger.service.accounting.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.SignOff;
import org.pitledger.service.platform.exports.Grid;
import org.pitledger.service.platform.pages.Figures;

/** What whoever signs a printed report must know, and cannot read from its rows. */
final class ReportNotes {

    private static final int MAX_NAMED = 10;

    private ReportNotes() {}

    /** Totals a grid of these shifts as the screen does: a shift adds nothing until it is closed and counted. */
    static Grid withTotals(Grid grid, List<DropAndHold> shifts) {
        BigDecimal drop = BigDecimal.ZERO;
        BigDecimal win = BigDecimal.ZERO;
        int uncounted = 0;
        for (DropAndHold shift : shifts) {
            if (shift.countedWinCents() == null || shift.dropCents() == null) {
                uncounted++;
            } else {
                drop = drop.add(BigDecimal.valueOf(shift.dropCents()));
                win = win.add(new BigDecimal(shift.countedWinCents()));
            }
        }
        return grid.withTotals(row -> shifts.get(row).countedWinCents() != null)
                .withTotal(
                        "Hold %",
                        drop.signum() == 0 ? null : win.movePointRight(2).divide(drop, 4, RoundingMode.HALF_UP))
                .withFooter(
                        uncounted == 0
                                ? List.of()
                                : List.of("The total leaves out " + Figures.count(uncounted, "shift")
                                        + " not yet counted."));
    }

    /** Empty, or a sentence to follow another. */
    static String onBlindCounts(List<String> shifts) {
        return shifts.isEmpty()
                ? ""
                : " INCOMPLETE: these shifts wait for a second count, and are shown to you as uncounted: "
                        + shifts.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                        + (shifts.size() > MAX_NAMED ? ", and more." : ".");
    }

    /** Takes one day's signings, from first to last. */
    static String onSigning(List<SignOff> signings) {
        if (signings.isEmpty()) {
            return "The day has not been signed off.";
        }
        SignOff last = signings.get(signings.size() - 1);
        return "The day was signed off by " + last.signedBy()
                + (last.hasLateChanges() ? ", and has changed since; see Sign-offs." : ", and has not changed since.");
    }
}
