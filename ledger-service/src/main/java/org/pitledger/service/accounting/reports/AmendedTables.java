package org.pitledger.service.accounting.reports;

import java.util.List;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.Report;
import org.pitledger.books.reports.Reports;
import org.pitledger.books.reports.TablePnl;

/** The tables' profit and loss as amended, with the original figures of each amended round. */
record AmendedTables(List<TablePnl> rows, List<CorrectionLine> corrections, List<String> notes) {

    static AmendedTables of(Reports reports, Scope scope) {
        List<CorrectionLine> ofRounds = reports.rows(Report.CORRECTIONS, scope).stream()
                .filter(line -> line.verdict() != null)
                .toList();
        return new AmendedTables(reports.rows(Report.TABLE_PNL, scope), ofRounds, List.of());
    }
}
