@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.corrections.ShownCorrection
@import org.pitledger.service.surveillance.disputes.Dispute
@param SubjectView subjectView
@param Dispute dispute = null
<%-- The corrections so far, and the ways to propose another. --%>
@if(subjectView.workable() || !subjectView.corrections().isEmpty())
  <section class="panel">
    <div class="panel-head"><h2>Money and the record</h2></div>
    <div class="panel-body">
      @for(ShownCorrection correction : subjectView.corrections())
        <p class="listed"><a href="/approvals/${correction.id()}">${DeskWording.summary(correction)}</a>@template.surveillance.desk.part.status(correction.status().id())</p>
      @else
        <p class="muted">No payment or amendment has been proposed.</p>
      @endfor
      @if(subjectView.workable() && (dispute == null || dispute.settlement() == null))
        !{Link adjust = Link.to("/approvals/adjust").with("stream", subjectView.stream());}
        <div class="actions">
          <a class="button small" href="${(dispute == null ? adjust : adjust.with("seat", dispute.seat()).with("dispute", dispute.id())).href()}">Record a payment</a>
          <a class="button small" href="${Link.to("/approvals/amend").with("stream", subjectView.stream()).href()}">Amend the record</a>
        </div>
      @endif
    </div>
  </section>
@endif
