@param org.pitledger.service.console.shell.Frame frame
@param java.util.List<org.pitledger.service.console.replayer.ToldRound.Step> steps
!{int last = steps.size() - 1;}
<div class="controls screen-only">
  <button class="quiet" type="button" data-go="first" aria-label="First step" title="First step (Home)">@template.part.icon("first")</button>
  <button class="quiet" type="button" data-go="back" aria-label="Step back" title="Step back (←)">@template.part.icon("left")</button>
  <button class="primary" type="button" data-go="play" title="Play or pause (Space)">
    <span data-while="paused">@template.part.icon("play") Play</span><span data-while="playing" hidden>@template.part.icon("pause") Pause</span>
  </button>
  <button class="quiet" type="button" data-go="forward" aria-label="Step forward" title="Step forward (→)">@template.part.icon("right")</button>
  <button class="quiet" type="button" data-go="last" aria-label="Last step" title="Last step (End)">@template.part.icon("last")</button>
  <input id="scrub" type="range" min="0" max="${last}" value="${last}" aria-label="Step" autocomplete="off">
  <span id="clock">${frame.times().clock(steps.get(last).at())}</span>
  <p id="caption" class="unseen" aria-live="polite">${steps.get(last).words()}</p>
</div>
