@import org.pitledger.books.accounts.SeatPayout
@import org.pitledger.books.reports.Report
@import org.pitledger.service.accounting.pages.ReportFilter
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.platform.pages.RowPage
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param ReportFilter filter
@param long asOf
@param RowPage<SeatPayout> slice
@param String over
@template.accounting.part.page(frame = frame, title = "Large payouts", tab = "/payouts", filter = filter, asOf = asOf,
    actions = @`@template.accounting.part.downloads(file = ReportLinks.export(Report.LARGE_PAYOUTS, filter.scope()))`, content = @`
  <section class="panel">
    <header class="panel-head"><h2>${Figures.count(slice.total(), "payout")} over ${over}</h2><p>What one seat won in one round, without its stakes.</p></header>
    @if(slice.rows().isEmpty())
      @template.platform.empty(icon = "chip", title = "No seat won that much", content = @`Choose other days. An admin sets the amount.`)
    @else
      @template.accounting.part.payouts(frame = frame, payouts = slice.rows())
      @template.platform.pager(slice)
    @endif
  </section>
`)
