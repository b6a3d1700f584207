@import java.util.List
@import org.pitledger.service.accounting.pages.ShiftFigure
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Times
@import org.pitledger.service.accounting.sheets.SheetReceipt
@param Frame frame
@param SheetReceipt receipt
@param String fingerprint
!{int most = 250;}
<dl class="stats">
  @template.platform.stat(label = "Shifts in the sheet", value = Figures.count(receipt.shifts()))
  @template.platform.stat(label = "New to the ledger", value = Figures.count(receipt.newShifts()))
  @template.platform.stat(label = "Drop", value = Figures.dollars(receipt.dropCents()))
  @template.platform.stat(label = "Counted win", value = Figures.dollars(receipt.countedWinCents()))
</dl>
@if(!receipt.leftOut().isEmpty())
  @template.platform.notice(tone = "warn", content = @`<strong>Left out</strong><ul class="faults">@for(String left : receipt.leftOut())<li>${Figures.sentence(left)}</li>@endfor</ul>`)
@endif
<section class="panel">
  <header class="panel-head">
    <h2>Preview</h2>
    @if(receipt.accepted() == 0)
      <p>The ledger has all of this already.</p>
    @else
      <div class="actions"><p>Nothing is stored yet.</p><button class="primary" form="upload" name="previewed" value="${fingerprint}">Record ${Figures.count(receipt.newShifts(), "shift")}</button></div>
    @endif
  </header>
  <div class="scroll" tabindex="0" role="region" aria-label="The sheet's shifts">
    <table class="figures">
      <thead>
        <tr>
          <th scope="col">Day</th><th scope="col">Shift</th><th scope="col">Game</th>
          @for(ShiftFigure figure : ShiftFigure.CHIPS_AND_CASH)<th scope="col" class="num">${figure.label()}</th>@endfor
          <th scope="col">In the ledger</th>
        </tr>
      </thead>
      <tbody>
        @for(SheetReceipt.Row row : receipt.rows().stream().limit(most).toList())
          <tr>
            <td>${Times.day(row.day())}</td>
            <th scope="row" class="nowrap">${row.table()} ${row.shift()}
              @if(row.openedAt() != null)<div class="small muted">${frame.times().clock(row.openedAt())} to ${frame.times().clock(row.closedAt())}${row.allHands() ? ", all hands" : ""}</div>@endif</th>
            <td>${Figures.game(row.game())}</td>
            @for(long cents : List.of(row.openerCents(), row.fillsCents(), row.creditsCents(), row.closerCents(), row.dropCents(), row.countedWinCents()))
              @template.accounting.part.cell(cents = cents)
            @endfor
            <td>@template.platform.badge(row.known() ? "plain" : "info", row.known() ? "Already there" : "New")</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  @if(receipt.shifts() > most)<p class="panel-foot">These are the first ${most}. The totals above are of the whole sheet.</p>@endif
</section>
