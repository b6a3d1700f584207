@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.corrections.ShownCorrection
@import org.pitledger.service.surveillance.disputes.Dispute
@param Frame frame
@param Form form
@param Dispute dispute
@param SubjectView subjectView
@param List<ShownCorrection> unclaimed
!{boolean working = subjectView.workable() && dispute.settlement() == null;}
@template.platform.page(frame = frame, title = "Dispute " + dispute.id(), styles = List.of("desk"), lead = @`@template.surveillance.desk.part.where(frame, dispute.about())`, actions = @`
  @template.surveillance.desk.part.source(frame, subjectView)
  <a class="button" href="/disputes/${dispute.id()}/report">@template.platform.icon("print")Report</a>
`, content = @`
  @template.platform.errors(form)
  <div class="with-aside">
    <div class="stack">
      <section class="panel">
        <div class="panel-head">
          <h2>The claim@if(dispute.seat() != null) of seat ${dispute.seat()}@endif@if(dispute.player() != null) <span class="muted">${dispute.player()}</span>@endif</h2>
          @template.surveillance.desk.part.disputeStatus(dispute)
        </div>
        <div class="panel-body">@template.surveillance.desk.part.said(frame, new Dispute.Note(dispute.claim(), null, null, dispute.openedBy(), dispute.openedAt()))</div>
      </section>
      @template.surveillance.desk.part.ruling(frame = frame, subjectView = subjectView, seat = dispute.seat())
      <section class="panel">
        <div class="panel-head"><h2>Notes and footage</h2></div>
        <div class="panel-body">
          @for(Dispute.Note note : dispute.notes())
            @template.surveillance.desk.part.said(frame, note)
          @endfor
          @if(working)
            <form class="fields screen-only" method="post" action="/disputes/${dispute.id()}/notes">
              @template.platform.csrf(frame)
              @template.platform.textarea(form = form, name = "note", label = "Note", rows = 2, required = true)
              @template.platform.field(form = form, name = "camera", label = "Camera")
              @template.platform.field(form = form, name = "footageAt", label = "Footage from", placeholder = frame.times().clock(dispute.about().openedAt()))
              <button>Add the note</button>
            </form>
          @elseif(dispute.notes().isEmpty())
            <p class="muted">There are none.</p>
          @endif
        </div>
      </section>
    </div>
    <div class="stack">
      <section class="panel">
        <div class="panel-head"><h2>Finding</h2></div>
        <div class="panel-body">
          @if(dispute.finding() != null)
            @template.surveillance.desk.part.said(frame, dispute.finding())
          @elseif(!working)
            <p class="muted">There is none.</p>
          @endif
          @if(working)
            !{gg.jte.Content entry = @`
              <form class="entry screen-only" method="post" action="/disputes/${dispute.id()}/finding">
                @template.platform.csrf(frame)
                @template.platform.textarea(form = form, name = "finding", label = "What the review found", required = true)
                <button>Record the finding</button>
              </form>
            `;}
            @if(dispute.finding() == null)${entry}@else<details class="screen-only" open="${form.error("finding") != null}"><summary>Replace it</summary>${entry}</details>@endif
          @endif
        </div>
      </section>
      @template.surveillance.desk.part.corrections(subjectView = subjectView, dispute = dispute)
      @template.surveillance.desk.part.outcome(frame, form, dispute, subjectView, unclaimed)
    </div>
  </div>
`)
