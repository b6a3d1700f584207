@import java.util.List
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Times
@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.service.audit.pages.ReplayPlan plan
@param org.pitledger.service.audit.pages.ReplayRun run
@param String server
!{boolean over = run.isOver(); String verify = "bin/replay verify --server " + server + " --from " + plan.from() + " --to " + plan.to();}
@template.platform.page(frame = frame, title = plan.sample() == null ? "Replay of a period" : "Replay of a sample", styles = List.of("audit"), scripts = List.of("live"),
    lead = @`${Times.day(plan.from())} to ${Times.day(plan.to())}. ${plan.method()}`,
    actions = @`<span data-when-stale hidden>@template.platform.badge("warn", "Not current: reload the page")</span><a class="button" href="/audit">Another replay</a>`, content = @`
  <div class="stack" id="run" data-live="${over ? null : "1"}">
    @if(!over)
      <section class="panel panel-body">
        @if(run.chosen() == 0)
          <label for="progress">Listing the period's hands: ${Figures.count(run.listed())} so far</label><progress id="progress"></progress>
        @else
          <label for="progress">Replayed ${Figures.count(run.replayed())} of ${Figures.count(run.chosen(), "hand")}</label>
          <progress id="progress" value="${run.replayed()}" max="${run.chosen()}"></progress>
        @endif
      </section>
    @elseif(run.workpaper() == null)
      @template.platform.notice(tone = "bad", content = @`${run.failure()}`)
    @else
      @template.audit.workpaper(frame, run.workpaper())
    @endif
  </div>
  <section class="panel">
    <div class="panel-head"><h2>Repeat it on your own machine</h2><p>With your token in PITLEDGER_TOKEN</p></div>
    <div class="panel-body">
      @template.audit.command("verify", "This replay took the list of hands from the service. The replay tool takes only the log, and replays the whole period.", verify)
      @if(plan.sample() != null)
        @template.audit.command("draw", "Draw the same sample, with each hand's verdict.", verify + " --format json |\n  cut -d'\"' -f4,8 | while IFS='\"' read -r hand verdict; do\n    echo \"$(printf %s \"" + plan.seed() + ":$hand\" | sha256sum) $hand $verdict\"\n  done | LC_ALL=C sort | head -n " + plan.sample())
      @endif
    </div>
  </section>
`)
