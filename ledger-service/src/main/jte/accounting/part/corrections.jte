@import java.util.List
@import org.pitledger.books.accounts.CorrectionLine
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.platform.pages.Figures
@param List<CorrectionLine> lines
@if(!lines.isEmpty())
  <section class="panel">
    <header class="panel-head"><h2>Corrections</h2><p>Amendments are in the figures already. An adjustment counts where it was paid.</p></header>
    <div class="scroll">
      <table class="figures">
        <thead>
          <tr>
            <th scope="col">Correction</th><th scope="col">Reason</th><th scope="col">Figure</th>
            <th scope="col" class="num">Was</th><th scope="col" class="num">Is</th><th scope="col" class="num">Change</th>
          </tr>
        </thead>
        <tbody>
          @for(CorrectionLine line : lines)
            <tr>
              <th scope="row" class="nowrap"><a class="row-link id" href="${ReportLinks.behind(line)}">${line.correction()}</a><div class="small muted">${Figures.words(line.kind().id())}, ${AccountingWording.weekday(line.day())}</div></th>
              <td><span class="typed">${line.reason()}</span><div class="small muted">By ${line.proposedBy()}, approved by ${line.approvedBy()}</div></td>
              <td class="nowrap">${Figures.words(line.figure().id())}</td>
              @template.accounting.part.cell(cents = line.originalCents())
              @template.accounting.part.cell(cents = line.correctedCents())
              @template.accounting.part.cell(cents = line.changeCents(), signed = true)
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  </section>
@endif
