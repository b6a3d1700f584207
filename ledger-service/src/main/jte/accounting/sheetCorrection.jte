@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.sheets.SheetCorrection
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.requests.Role
@param Frame frame
@param SheetCorrection correction
@param Form form
!{int waiting = correction.waiting().size();}
@template.accounting.part.page(frame = frame, title = "Sheet correction " + correction.number(), tab = "/sheets",
    lead = @`Proposed by ${correction.proposedBy()}, @template.platform.time(frame, correction.proposedAt()): <span class="typed">${correction.reason()}</span>`, content = @`
  @if(form.error("") != null)@template.platform.notice(tone = "bad", content = @`<strong>Nothing was decided.</strong> ${form.error("")}`)@endif
  <section class="panel">
    <header class="panel-head"><h2>Changes to ${Figures.count(correction.amendments().size(), "shift")}</h2></header>
    <div class="scroll" tabindex="0" role="region" aria-label="The changes">
      <table class="figures">
        <thead><tr><th scope="col">Shift as it was stored</th><th scope="col">Change</th><th scope="col" class="num">Change in drop</th><th scope="col">Status</th></tr></thead>
        <tbody>
          @for(SheetCorrection.Amendment amendment : correction.amendments())
            !{String status = amendment.status().id();}
            <tr>
              <th scope="row"><a class="id" href="${ReportLinks.shift(amendment.stream())}">${amendment.name()}</a></th>
              <td>@if(amendment.voids())<strong>Void the whole shift</strong>@endif @template.accounting.part.sheetChanges(changes = amendment.changes())</td>
              @template.accounting.part.cell(cents = amendment.dropChangeCents(), signed = true)
              <td>@template.platform.badge(status.equals("approved") ? "good" : status.equals("waiting") ? "warn" : "plain", Figures.words(status))</td>
            </tr>
          @endfor
        </tbody>
        <tfoot>
          <tr class="sum">
            <th scope="row" colspan="2">In all</th>
            @template.accounting.part.cell(cents = correction.amendments().stream().mapToLong(SheetCorrection.Amendment::dropChangeCents).sum(), signed = true)
            <td></td>
          </tr>
        </tfoot>
      </table>
    </div>
  </section>
  @if(waiting > 0 && frame.caller().has(Role.ACCOUNTING))
    <form class="panel slim" method="post">
      <header class="panel-head"><h2>Decision</h2><p>It holds for all that wait.</p></header>
      <div class="panel-body stack">
        @template.platform.csrf(frame)
        @if(correction.proposedBy().equals(frame.caller().person()))
          <p>You proposed this, so a colleague in accounting must approve it. They will find it under Sheets.</p>
          <div class="actions"><button name="decision" value="withdraw">Withdraw</button></div>
        @else
          @template.platform.textarea(form = form, name = "reason", label = "Reason, if you reject it", rows = 2)
          <div class="actions">
            <button class="primary" name="decision" value="approve">Approve ${Figures.count(waiting, "change")}</button>
            <button name="decision" value="reject">Reject</button>
          </div>
        @endif
      </div>
    </form>
  @endif
`)
