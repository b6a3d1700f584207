@import java.util.Map
@import org.pitledger.books.reports.Report
@import org.pitledger.service.accounting.pages.ReportFilter
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.platform.pages.Times
@param Frame frame
@param ReportFilter filter
!{Map<Report<?>, String> rows = Map.ofEntries(
  Map.entry(Report.TABLE_PNL, "Each table on each day"),
  Map.entry(Report.WAGER_HOLD, "Each wager and paytable"),
  Map.entry(Report.HOLD_OVER_TIME, "Each wager on each day, to date"),
  Map.entry(Report.DROP_AND_HOLD, "Each shift"),
  Map.entry(Report.WATERFALL, "The whole period"),
  Map.entry(Report.RECONCILING_LINES, "Each difference between tables and shifts"),
  Map.entry(Report.ROLL_UP, "Each table and game, up to the last day"),
  Map.entry(Report.JOURNAL, "Each debit and credit for the general ledger"),
  Map.entry(Report.LARGE_PAYOUTS, "Each seat that won a large amount"),
  Map.entry(Report.CORRECTIONS, "Each figure that a correction moved"),
  Map.entry(Report.SIGN_OFFS, "Each signing of a day, for the whole room"));}
@template.accounting.part.page(frame = frame, title = "Exports", tab = "/exports", filter = filter, content = @`
  <section class="panel">
    <table class="files">
      <thead><tr><th scope="col">Report</th><th scope="col">Has a row for</th><th scope="col" class="num">File</th></tr></thead>
      <tbody>
        @for(Report<?> report : Report.ALL)
          <tr>
            <th scope="row">${report.title()}</th><td class="muted">${rows.get(report)}</td>
            <td class="num">@template.accounting.part.downloads(file = ReportLinks.export(report, filter.scope()), of = report.title())</td>
          </tr>
        @endfor
        <tr>
          <th scope="row">Master game report</th><td class="muted">Each shift on ${Times.day(filter.scope().to())}, over signature lines</td>
          <td class="num">@template.accounting.part.downloads(file = Link.to(ReportLinks.day(filter.scope().to()) + "/file"), of = "Master game report")</td>
        </tr>
      </tbody>
    </table>
    <p class="panel-foot">Amounts are in dollars. The log records who took each file.</p>
  </section>
`)
