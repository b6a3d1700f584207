package org.pitledger.service.reports;

import java.util.List;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.ReconcilingLine;
import org.pitledger.books.reports.Report;
import org.pitledger.books.reports.Reports;

/** Drop and hold, with the lines that tie it to the tables' profit and loss. */
record TiedShifts(List<DropAndHold> rows, List<ReconcilingLine> reconcilingLines, List<String> notes) {

    static TiedShifts of(Reports reports, Scope scope) {
        List<DropAndHold> rows = reports.rows(Report.DROP_AND_HOLD, scope);
        return new TiedShifts(rows, reports.rows(Report.RECONCILING_LINES, scope), Reports.notesOn(rows));
    }
}
