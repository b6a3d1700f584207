package org.pitledger.service.accounting.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.SignOff;

/** The notes that whoever signs a printed report must see, since its rows do not show them. */
final class ReportNotes {

    private ReportNotes() {}

    /** A shift with no counted win yet has an opener, so the row of totals does not add across. */
    static String onTotals(List<DropAndHold> shifts) {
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
        String hold = drop.signum() == 0
                ? "No drop has been counted."
                : "The counted shifts held " + win.movePointRight(2).divide(drop, 2, RoundingMode.HALF_UP)
                        + "% of their drop.";
        return uncounted == 0
                ? hold
                : hold + " Shifts not yet closed and counted, which keep the totals from adding across: " + uncounted
                        + ".";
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
