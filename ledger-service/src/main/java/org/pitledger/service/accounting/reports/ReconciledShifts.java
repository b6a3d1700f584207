package org.pitledger.service.accounting.reports;

import java.util.List;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.ReconcilingLine;
import org.pitledger.books.reports.Report;
import org.pitledger.books.reports.Reports;

/** Drop and hold, with the lines that tie it to the tables' profit and loss, and to its figures before any correction. */
record ReconciledShifts(
        List<DropAndHold> rows,
        List<ReconcilingLine> reconcilingLines,
        List<CorrectionLine> corrections,
        List<String> notes) {

    static ReconciledShifts of(Reports reports, Scope scope) {
        List<DropAndHold> rows = reports.rows(Report.DROP_AND_HOLD, scope);
        return new ReconciledShifts(
                rows,
                reports.rows(Report.RECONCILING_LINES, scope),
                reports.rows(Report.CORRECTIONS, scope),
                Reports.notesOn(rows));
    }
}
