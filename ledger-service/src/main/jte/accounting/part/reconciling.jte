@import java.util.List
@import org.pitledger.books.reports.ReconcilingLine
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.platform.pages.Figures
@param List<ReconcilingLine> lines
<section class="panel">
  <header class="panel-head"><h2>Reconciling lines</h2><p>They lead from the tables' win to their shifts' recorded win. What the cage paid is in neither.</p></header>
  <div class="scroll">
    <table class="figures">
      <thead><tr><th scope="col">Line</th><th scope="col">Day</th><th scope="col">Table</th><th scope="col" class="num">Rounds</th><th scope="col" class="num">Win</th></tr></thead>
      <tbody>
        @for(ReconcilingLine line : lines)
          <tr>
            <th scope="row"><a class="row-link" href="${ReportLinks.behind(line)}">${AccountingWording.reconciling(line.kind())}</a></th>
            <td>${AccountingWording.weekday(line.day())}</td><td>${line.table()}</td><td class="num">${Figures.count(line.rounds())}</td>
            @template.accounting.part.cell(cents = line.winCents(), signed = true)
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
