@import java.util.List
@import org.pitledger.service.surveillance.disputes.Dispute
@param List<Dispute> disputes
@if(!disputes.isEmpty())
  <section class="panel">
    <div class="panel-head"><h2>Disputes over it</h2></div>
    <div class="panel-body">
      @for(Dispute dispute : disputes)
        <div>
          <p class="listed"><a href="/disputes/${dispute.id()}">Dispute ${dispute.id()}</a>@template.surveillance.desk.part.disputeStatus(dispute)</p>
          <p class="excerpt muted small">${dispute.finding() == null ? dispute.claim() : dispute.finding().text()}</p>
        </div>
      @endfor
    </div>
  </section>
@endif
