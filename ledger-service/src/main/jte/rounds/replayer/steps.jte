@param org.pitledger.service.platform.pages.Frame frame
@param java.util.List<org.pitledger.service.rounds.replayer.ExplainedRound.Step> steps
<section class="panel steps">
  <div class="panel-head"><h2>Step by step</h2><p class="screen-only"><kbd>←</kbd> <kbd>→</kbd> <kbd>Space</kbd></p></div>
  <ol tabindex="0" aria-label="Events">
    @for(var step : steps)
      <li class="${step.wrong() ? "wrong" : null}">
        @template.platform.time(frame = frame, at = step.at(), dated = false)
        <span>${step.words()}@if(step.wrong()) <strong>Mispaid.</strong>@endif</span>
      </li>
    @endfor
  </ol>
</section>
