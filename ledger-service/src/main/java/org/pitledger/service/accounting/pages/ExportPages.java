package org.pitledger.service.accounting.pages;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.Report;
import org.pitledger.books.reports.RollUp;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.accounting.reports.ReportFiles;
import org.pitledger.service.accounting.reports.ScopeParameters;
import org.pitledger.service.names.Listed;
import org.pitledger.service.platform.exports.Export;
import org.pitledger.service.platform.exports.ExportFormat;
import org.pitledger.service.platform.exports.Exports;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves each report as a file. */
@Controller
class ExportPages {

    private final BooksForCaller booksForCaller;
    private final ReportFiles files;
    private final Exports exports;

    ExportPages(BooksForCaller booksForCaller, ReportFiles files, Exports exports) {
        this.booksForCaller = booksForCaller;
        this.files = files;
        this.exports = exports;
    }

    @GetMapping("/accounting/exports")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView list(@RequestParam Map<String, String> query, Caller reader) {
        return booksForCaller.show("exports", query, reader, (books, filter) -> Map.of());
    }

    @GetMapping("/accounting/exports/{id}")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ResponseEntity<byte[]> report(
            @PathVariable String id,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            @RequestParam @Listed(NameKind.TABLE) @Nullable String table,
            @RequestParam @Listed(NameKind.GAME) @Nullable String game,
            @RequestParam @Nullable String format,
            Form form,
            Caller reader) {
        Report<?> report = Report.ALL.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> RequestRefused.notFound("There is no report " + Wording.quote(id) + "."));
        Scope scope = report.equals(Report.SIGN_OFFS)
                ? ScopeParameters.of(from, to, null, null, null)
                : ScopeParameters.of(from, to, table, game, null);
        return exports.download(asShown(report, scope, form, reader), formatOf(format), reader);
    }

    /** A download has the rows of the list that offered it. */
    private Export asShown(Report<?> report, Scope scope, Form form, Caller reader) {
        ShiftSelection shifts = ShiftSelection.read(form);
        if (report.equals(Report.DROP_AND_HOLD) && shifts.isNarrowed()) {
            return files.narrowed(Report.DROP_AND_HOLD, scope, shifts.words(), shifts::includes, reader);
        }
        RollUp.Period period = InputChecks.choice("period", form.text("period"), RollUp.Period.values());
        return report.equals(Report.ROLL_UP) && period != null
                ? files.narrowed(Report.ROLL_UP, scope, period.id(), row -> row.period() == period, reader)
                : files.of(report, scope, reader);
    }

    @GetMapping("/accounting/days/{day}/file")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ResponseEntity<byte[]> masterGameReport(
            @PathVariable String day, @RequestParam @Nullable String format, Caller reader) {
        LocalDate reported = DayPages.dayOf(day);
        return exports.download(files.masterGameReport(reported, reader), formatOf(format), reader);
    }

    static ExportFormat formatOf(@Nullable String asked) {
        return ExportFormat.asked(asked).orElse(ExportFormat.XLSX);
    }
}
