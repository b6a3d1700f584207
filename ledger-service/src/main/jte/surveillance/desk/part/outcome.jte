@import java.util.List
@import org.pitledger.schemas.events.DisputeFact.Outcome
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.corrections.ShownCorrection
@import org.pitledger.service.surveillance.disputes.Dispute
@param Frame frame
@param Form form
@param Dispute dispute
@param SubjectView subjectView
@param List<ShownCorrection> unclaimed
!{Dispute.Settlement settled = dispute.settlement(); long owed = subjectView.outstandingCents(dispute.seat());}
@if(settled != null)
  <section class="panel">
    <div class="panel-head"><h2>Outcome</h2>@template.surveillance.desk.part.disputeStatus(dispute)</div>
    <div class="panel-body">@template.surveillance.desk.part.said(frame, new Dispute.Note(DeskWording.money(settled.netCents()) + ".", null, null, settled.by(), settled.at()))</div>
  </section>
@elseif(subjectView.workable())
  <section class="panel screen-only">
    <div class="panel-head"><h2>Outcome</h2></div>
    <form class="panel-body entry" method="post" action="/disputes/${dispute.id()}/close">
      @template.platform.csrf(frame)
      @if(owed != 0)
        <p class="muted">By the rules, ${Figures.dollars(Math.abs(owed))} is still ${owed > 0 ? "to be paid" : "to be taken back"}. Closing moves no money.</p>
      @endif
      @template.platform.select(form = form, name = "outcome", label = "The claim is", blank = "Choose…",
        choices = SelectOption.among(List.of(Outcome.values()), Outcome::id, outcome -> Figures.words(outcome.id())))
      @for(ShownCorrection payment : unclaimed)
        !{String field = "settles-" + payment.id(); Integer seat = payment.adjustment().seat();}
        <label class="tick">
          <input type="checkbox" name="${field}" value="${payment.id()}"
                 checked="${form.has("outcome") ? form.has(field) : seat == null || dispute.seat() == null || seat.equals(dispute.seat())}">
          Settled by ${DeskWording.summary(payment)}@if(payment.decidedBy() == null) It must be approved first.@endif
        </label>
      @endfor
      <button class="primary">Close the dispute</button>
    </form>
  </section>
@endif
