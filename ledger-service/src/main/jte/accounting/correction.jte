@import java.util.List
@import org.pitledger.books.accounts.ShiftAccount
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.names.OfferedNames
@import org.pitledger.service.accounting.pages.ShiftCorrectionForm
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.platform.pages.Times
@param Frame frame
@param Form form
@param ShiftCorrectionForm fields
@param OfferedNames names
!{ShiftAccount shift = fields.shift(); String page = ReportLinks.shift(shift.stream()); List<String> slips = fields.slipPrefixes();}
@template.accounting.part.page(frame = frame, title = "Correct the shift", tab = "/shifts",
    lead = @`<a href="${page}">${AccountingWording.shift(shift.table(), shift.shift())}</a> · ${Times.day(shift.day())} · Nothing changes until a second person approves.`, content = @`
  @template.platform.errors(form)
  <div class="with-aside">
    <form class="panel" method="post" action="${page}/correction">
      <header class="panel-head"><h2>Change what is wrong</h2><p>On another gaming day, the times move along.</p></header>
      <div class="panel-body">
        @template.platform.csrf(frame)
        <input type="hidden" name="seen" value="${fields.version()}">
        @template.accounting.part.doubt(form)
        @template.accounting.part.openingFields(form, names)
        @for(int i = 0; i < slips.size(); i++)
          @template.accounting.part.slipFields(form = form, prefix = slips.get(i), name = "Slip " + (i + 1))
        @endfor
        @template.accounting.part.slipFields(form = form, prefix = ShiftCorrectionForm.NEW_SLIP, name = "Add a slip", recorded = false)
        <div class="fields">
          @if(shift.closedAt() != null)
            @template.platform.field(form = form, name = "closer", label = "Closer", type = "dollars", required = true)
            @template.platform.field(form = form, name = "closed", label = "Closed at", required = true)
          @endif
          @if(shift.hasFinalDrop())@template.platform.field(form = form, name = "drop", label = "Drop", type = "dollars", required = true)@endif
        </div>
        <p class="hint">
          @if(shift.closedAt() != null && !shift.hasFinalDrop())The drop is not final, so <a href="${ReportLinks.count(shift.stream())}">count it again</a> if it is wrong.@endif
          For ${fields.hasTooManySlips() ? "one of its many slips, " : ""}a buy-in or a counter's name, <a href="${Link.to("/approvals/amend").with("stream", shift.stream()).href()}">amend the record step by step</a>.
        </p>
        @template.platform.textarea(form = form, name = "reason", label = "Reason", rows = 2, required = true, hint = "The original stays on record beside it.")
        <div class="actions"><button class="primary">Send for approval</button></div>
      </div>
    </form>
    <form class="panel" method="post" action="${page}/${fields.isVoided() ? "restore" : "void"}">
      <header class="panel-head"><h2>${fields.isVoided() ? "Voided by mistake?" : "Entered by mistake?"}</h2></header>
      <div class="panel-body">
        @template.platform.csrf(frame)
        @if(fields.isVoided())
          <p>A restored shift counts again in every report.</p>
          @template.platform.textarea(form = form, name = "why", label = "Why it should be restored", rows = 2, required = true)
          <div class="actions"><button>Restore the shift</button></div>
        @else
          <p>A voided shift leaves every report, and the real one can then be opened under its name.</p>
          @template.platform.textarea(form = form, name = "why", label = "Why it should be voided", rows = 2, required = true)
          <div class="actions"><button class="danger">Void the shift</button></div>
        @endif
      </div>
    </form>
  </div>
`)
