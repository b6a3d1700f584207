@import java.util.List
@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.surveillance.disputes.Dispute
@import org.pitledger.service.surveillance.queue.QueuePage
@param Frame frame
@param Form form
@param QueuePage<Dispute> found
@template.platform.page(frame = frame, title = "Disputes", styles = List.of("desk"), lead = @`Each claim, from its opening to its outcome, the latest first.`,
  actions = @`@if(frame.mayOpen("/disputes/new"))<a class="button primary" href="/disputes/new">@template.platform.icon("plus")Open a dispute</a>@endif`, content = @`
  @template.surveillance.desk.part.tabs(Link.to("/disputes"), form.text("status"), List.of(new SelectOption("open", "Open"), new SelectOption("closed", "Closed")))
  <section class="panel">
    @if(found.rows().isEmpty())
      @template.platform.empty(icon = "dispute", title = "No dispute is " + form.text("status"), content = @`A dispute is opened from a hand's replay, or from one of the <a href="/exceptions">exceptions</a>.`)
    @else
      <table class="cases">
        <thead><tr><th>Opened</th><th>Table</th><th>Claim</th><th>Where it stands</th></tr></thead>
        <tbody>
          @for(Dispute dispute : found.rows())
            <tr>
              <td class="when">@template.platform.time(frame, dispute.openedAt())</td>
              <td class="place">${dispute.about().table()}@if(dispute.seat() != null) <span class="muted small">seat ${dispute.seat()}</span>@endif</td>
              <td class="gist"><a class="row-link excerpt" href="/disputes/${dispute.id()}">${dispute.claim()}</a></td>
              <td class="nowrap">
                @template.surveillance.desk.part.disputeStatus(dispute)
                <span class="muted small">${dispute.settlement() != null ? DeskWording.money(dispute.settlement().netCents()) : dispute.finding() == null ? "Needs a finding" : "Has a finding"}</span>
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
      @template.surveillance.desk.part.older(form.link("/disputes", List.of("status")), found.next())
    @endif
  </section>
`)
