@import java.util.List
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.SheetWording
@import org.pitledger.service.accounting.sheets.SheetGrid
@import org.pitledger.service.accounting.sheets.SheetLayouts
@import org.pitledger.service.accounting.sheets.SheetPreview
@import org.pitledger.service.accounting.sheets.SheetReceipt
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.requests.InputChecks
@param Frame frame
@param SheetPreview preview
@param String fingerprint
@param List<SheetLayouts.Layout> layouts
!{SheetReceipt receipt = preview.receipt(); int most = 250;}
@if(!preview.recordable() || !preview.faults().isEmpty())
  @template.platform.notice(tone = preview.faults().isEmpty() ? "warn" : "bad", content = @`
    <strong>Nothing was stored.</strong>
    @if(preview.faults().isEmpty())
      The sheet leaves something open. Settle it below.
    @else
      Put the sheet right and choose it again${preview.grid().tabs().isEmpty() ? "" : ", or change how it is read below"}.
      <ul class="faults">@for(String fault : preview.faults())<li>${Figures.sentence(fault)}</li>@endfor</ul>
    @endif
  `)
@endif
@if(!preview.questions().isEmpty())
  <section class="panel" id="questions">
    <header class="panel-head"><h2>${preview.questions().stream().anyMatch(SheetGrid.Control::inDoubt) ? "To settle" : "Choices"}</h2></header>
    <ul class="questions">
      @for(SheetGrid.Control question : preview.questions())
        <li><span class="typed">${Figures.sentence(question.label())}</span>@template.accounting.part.sheetChoice(control = question)</li>
      @endfor
    </ul>
  </section>
@endif
@if(preview.recordable())
  <dl class="stats">
    @template.platform.stat(label = "Shifts in the sheet", value = Figures.count(receipt.shifts()))
    @template.platform.stat(label = "New to the ledger", value = Figures.count(receipt.newShifts()))
    @if(receipt.changedShifts() > 0)@template.platform.stat(label = "Changed", value = Figures.count(receipt.changedShifts()))@endif
    @template.platform.stat(label = "Drop", value = Figures.dollars(receipt.dropCents()))
    @template.platform.stat(label = "Counted win", value = Figures.dollars(receipt.countedWinCents()))
  </dl>
  @if(!preview.ledgerDiffers().isEmpty())
    @template.platform.notice(tone = "warn", content = @`<strong>The reports will not show these totals.</strong> ${preview.ledgerDiffers()}`)
  @endif
  !{boolean stores = receipt.newShifts() + receipt.changedShifts() > 0;}
  <section class="panel" id="record">
    <header class="panel-head">
      <h2>${stores ? "Nothing is stored yet" : "The ledger has all of this already"}</h2>
      @if(preview.layout() != null)<p>Read with the layout <span class="typed">${preview.layout()}</span>.</p>@endif
    </header>
    @if(stores || preview.hasLastingChoices())
      <div class="panel-body fields">
        @if(receipt.changedShifts() > 0)
          <div class="field reason">
            <label for="reason">Reason for the changes</label>
            <input id="reason" name="reason" form="upload" required pattern=".*\S.*" maxlength="${InputChecks.REASON_LENGTH}" autocomplete="off" aria-describedby="reason-note">
            <p class="hint" id="reason-note">They count once a colleague approves them.</p>
          </div>
        @endif
        @if(preview.hasLastingChoices())
          <div class="field">
            <label for="saveLayout">Remember this layout as</label>
            <input id="saveLayout" name="saveLayout" form="upload" maxlength="${SheetLayouts.MAX_NAME_LENGTH}" autocomplete="off" aria-describedby="saveLayout-note"
                   value="${preview.layout() == null ? SheetWording.newLayoutName(layouts) : preview.layout()}">
            <p class="hint" id="saveLayout-note">Leave it empty to use your choices just this once.</p>
          </div>
        @endif
        <button class="primary" form="upload" name="previewed" value="${fingerprint}">${SheetWording.action(receipt)}</button>
      </div>
    @endif
  </section>
@endif
@if(!preview.assumed().isEmpty())
  @template.platform.notice(tone = "info", content = @`<ul class="faults">@for(String assumed : preview.assumed())<li>${assumed}</li>@endfor</ul>`)
@endif
@if(receipt != null && !receipt.missing().isEmpty())
  <section class="panel" id="missing">
    <header class="panel-head"><h2>In the ledger, but no longer in the sheet</h2><p>Each still counts, unless it is voided.</p></header>
    <ul class="questions">
      @for(SheetReceipt.Missing missing : receipt.missing().stream().limit(most).toList())
        <li>
          <span><a class="id" href="${ReportLinks.shift(missing.stream())}" target="_blank">${missing.name()}</a>, with a drop of ${Figures.dollars(missing.dropCents())}</span>
          @template.accounting.part.sheetChoice(control = preview.missing().get(missing.stream()))
        </li>
      @endfor
    </ul>
    @if(receipt.missing().size() > most)<p class="panel-foot">These are the first ${most} of ${Figures.count(receipt.missing().size())}.</p>@endif
  </section>
@endif
@if(preview.recordable() && receipt.newShifts() < receipt.shifts())@template.accounting.part.sheetShifts(frame = frame, receipt = receipt)@endif
@if(!preview.grid().tabs().isEmpty())@template.accounting.part.sheetGrid(grid = preview.grid())@endif
@if(preview.recordable() && receipt.newShifts() == receipt.shifts())@template.accounting.part.sheetShifts(frame = frame, receipt = receipt)@endif
@if(preview.recordable() && !receipt.leftOut().isEmpty())
  <section class="panel" id="left-out">
    <header class="panel-head"><h2>Left out</h2></header>
    <div class="panel-body"><ul class="faults">@for(String left : receipt.leftOut().stream().limit(most).toList())<li class="typed">${Figures.sentence(left)}</li>@endfor</ul></div>
    @if(receipt.leftOut().size() > most)<p class="panel-foot">These are the first ${most} of ${Figures.count(receipt.leftOut().size())}.</p>@endif
  </section>
@endif
