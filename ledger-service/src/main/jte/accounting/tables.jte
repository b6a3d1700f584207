@import java.math.BigInteger
@import java.util.List
@import java.util.function.Function
@import org.pitledger.books.accounts.CorrectionLine
@import org.pitledger.books.reports.ReconcilingLine
@import org.pitledger.books.reports.Report
@import org.pitledger.books.reports.TablePnl
@import org.pitledger.service.accounting.pages.ReportFilter
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.platform.pages.RowPage
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@param Frame frame
@param ReportFilter filter
@param long asOf
@param List<TablePnl> all
@param RowPage<TablePnl> slice
@param List<ReconcilingLine> lines
@param List<CorrectionLine> corrections
!{List<Function<TablePnl, BigInteger>> columns = List.of(TablePnl::handleCents, TablePnl::recordedWinCents, TablePnl::overpaidCents, TablePnl::underpaidCents);}
@template.accounting.part.page(frame = frame, title = "Table profit and loss", tab = "/tables", filter = filter, asOf = asOf,
    actions = @`@template.accounting.part.downloads(file = ReportLinks.export(Report.TABLE_PNL, filter.scope()))`, content = @`
  <section class="panel">
    @if(all.isEmpty())
      @template.platform.empty(icon = "cards", title = "No rounds here", content = @`This report adds up the hands that tables send. Choose other days, or see <a href="${ReportLinks.shifts(filter.scope()).href()}">drop and hold</a>.`)
    @else
      <div class="scroll">
        <table class="figures">
          <thead>
            <tr>
              <th scope="col">Table</th><th scope="col">Day</th><th scope="col" class="num">Rounds</th><th scope="col" class="num">Handle</th>
              <th scope="col" class="num">Recorded win</th><th scope="col" class="num">Overpaid</th><th scope="col" class="num">Underpaid</th>
            </tr>
          </thead>
          <tbody>
            @for(TablePnl row : slice.rows())
              !{Link rounds = ReportLinks.rounds(row, filter.scope().game()); String mispaid = rounds.with("mispaid", true).href();}
              <tr>
                <th scope="row"><a class="row-link" href="${rounds.href()}">${row.table()}</a></th>
                <td class="nowrap">${AccountingWording.weekday(row.day(), filter.scope())}</td><td class="num">${Figures.count(row.rounds())}</td>
                @template.accounting.part.cell(cents = row.handleCents())
                @template.accounting.part.cell(cents = row.recordedWinCents())
                @template.accounting.part.cell(cents = row.overpaidCents(), href = row.overpaidCents().signum() == 0 ? null : mispaid)
                @template.accounting.part.cell(cents = row.underpaidCents(), href = row.underpaidCents().signum() == 0 ? null : mispaid)
              </tr>
            @endfor
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colspan="2"><a class="row-link" href="${ReportLinks.rounds(filter.scope()).href()}">Total</a></th><td class="num">${Figures.count(all.stream().mapToLong(TablePnl::rounds).sum())}</td>
              @for(var column : columns)
                @template.accounting.part.cell(cents = all.stream().map(column).reduce(BigInteger.ZERO, BigInteger::add))
              @endfor
            </tr>
          </tfoot>
        </table>
      </div>
      @template.platform.pager(slice)
    @endif
  </section>
  @if(!lines.isEmpty())@template.accounting.part.reconciling(lines)@endif
  @template.accounting.part.corrections(corrections)
`)
