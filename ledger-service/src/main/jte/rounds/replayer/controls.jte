@param org.pitledger.service.platform.pages.Frame frame
@param java.util.List<org.pitledger.service.rounds.replayer.ExplainedRound.Step> steps
!{int last = steps.size() - 1;}
<div class="controls screen-only">
  <button class="quiet" type="button" data-go="first" aria-label="First step" title="First step (Home)">@template.platform.icon("first")</button>
  <button class="quiet" type="button" data-go="back" aria-label="Step back" title="Step back (←)">@template.platform.icon("left")</button>
  <button class="primary" type="button" data-go="play" title="Play or pause (Space)">
    <span data-while="paused">@template.platform.icon("play") Play</span><span data-while="playing" hidden>@template.platform.icon("pause") Pause</span>
  </button>
  <button class="quiet" type="button" data-go="forward" aria-label="Step forward" title="Step forward (→)">@template.platform.icon("right")</button>
  <button class="quiet" type="button" data-go="last" aria-label="Last step" title="Last step (End)">@template.platform.icon("last")</button>
  <input id="scrub" type="range" min="0" max="${last}" value="${last}" aria-label="Step" autocomplete="off">
  <span id="clock">${frame.times().clock(steps.get(last).at())}</span>
  <p id="caption" class="unseen" aria-live="polite">${steps.get(last).words()}</p>
</div>
