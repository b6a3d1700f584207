@import org.pitledger.books.Correction
@import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed
@import org.pitledger.service.rounds.replayer.RoundVersion
@import org.pitledger.service.platform.pages.Figures
@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.books.History history
@param java.util.List<RoundVersion> versions
<section class="panel" id="corrections">
  <div class="panel-head"><h2>Corrections</h2><p>Nothing is edited: the first record stays in the log.</p></div>
  <div class="panel-body">
    @for(Correction correction : history.corrections())
      <p>
        @template.platform.badge(switch (correction.status()) { case APPROVED -> "good"; case WAITING -> "info"; default -> "plain"; }, Figures.words(correction.status().id()))
        <a href="/approvals/${correction.id()}"><strong>@if(correction.proposal() instanceof AdjustmentProposed adjustment)Adjustment of ${Figures.signed(adjustment.netCents())}@else Amendment@endif</strong></a>
        by ${correction.proposal().person()}, @template.platform.time(frame = frame, at = correction.proposed().recordedAt())@if(correction.decided() != null);
          ${correction.status().id()} by ${correction.decision().person()}, @template.platform.time(frame = frame, at = correction.decided().recordedAt())@endif.
        <q class="typed">${correction.proposal().reason()}</q>
      </p>
    @endfor
    @if(!history.setAside().isEmpty())
      @template.platform.notice(tone = "warn", content = @`The table sent ${Figures.count(history.setAside().size(), "event")} that no longer fit the amended hand. Only the first record shows them.`)
    @endif
    @if(!versions.isEmpty())
      <div class="versions">
        @for(RoundVersion version : versions)
          <div>
            <h3>${version.title()} @template.platform.verdict(version.verdict())</h3>
            @for(var step : version.steps())<p>@template.platform.time(frame = frame, at = step.at(), dated = false) ${step.words()}</p>@endfor
            @for(var wager : version.wagers())
              <p class="muted">Seat ${wager.seat()}'s ${wager.name()}: paid ${Figures.signed(wager.paidCents())}, owed ${Figures.signed(wager.owedCents())}.</p>
            @endfor
          </div>
        @endfor
      </div>
    @endif
  </div>
</section>
