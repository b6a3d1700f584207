@import org.pitledger.service.accounting.merges.MergeProgress
@import org.pitledger.service.names.ListedName
@import org.pitledger.service.names.NameList
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param MergeProgress progress
@param NameList list
!{ListedName name = progress.name(); String kind = name.kind().id(); String here = "/admin/names/" + kind + "/" + name.id();}
!{boolean merged = name.status() == ListedName.Status.MERGED; boolean retired = name.status() == ListedName.Status.RETIRED;}
@template.app.admin.part.page(frame = frame, title = "The " + kind + " " + name.label(), tab = "/names", lead = @`
  ${Figures.count(name.uses().shifts(), "shift")} and ${Figures.count(name.uses().rounds(), "round")} @template.app.admin.part.nameStanding(list, name)
`, content = @`
  @template.platform.errors(form)
  @if(progress.waiting() > 0)
    @template.platform.notice(tone = "info", content = @`Waiting under Approvals for a second person: ${Figures.count(progress.waiting(), "amendment")}. Reports change as those are approved.`)
  @endif
  @if(progress.unproposed() > 0)
    @template.platform.notice(tone = "warn", content = @`
      <form method="post" action="${here}">
        @template.platform.csrf(frame)
        <input type="hidden" name="decision" value="${merged ? "merge" : "unmerge"}">
        <input type="hidden" name="into" value="${name.mergedInto()}">
        <input type="hidden" name="reason" value="${progress.reason()}">
        <p>Not moved, and with no amendment waiting: ${Figures.count(progress.unproposed(), "record")}. The amendment was rejected or outdated, or the record came later.</p>
        <p class="confirm"><button>Propose again</button></p>
      </form>
    `)
  @endif
  <div class="columns">
    @if(merged)
      @template.app.admin.part.form(frame = frame, title = "Take the merge back", action = here, button = "Take it back", content = @`
        <input type="hidden" name="decision" value="unmerge">
        <p>It was merged because: <q class="typed">${progress.reason()}</q></p>
        <p>Waiting amendments are dropped. Records that have moved come back once a second person approves.</p>
        @template.platform.field(form = form, name = "reason", label = "Reason", required = true)
      `)
    @else
      @if(name.hasRules() || name.uses().tableRounds() > 0)
        <section class="panel">
          <header class="panel-head"><h2>It cannot be merged away</h2></header>
          <p class="panel-body">Table systems record rounds under this id, and their ids stay exact. Open the other name, and merge that into this one.</p>
        </section>
      @else
        @template.app.admin.part.form(frame = frame, title = "Mistyped? Merge it", action = here, button = "Merge", content = @`
          <input type="hidden" name="decision" value="merge">
          <p>Whoever types ${name.label()} then gets the right ${kind}. Its shifts and rounds move once a second person approves. Signs and tokens do not move.</p>
          @template.platform.suggesting(form = form, name = "into", label = "The right " + kind, suggestions = list.without(name.id()).active().stream().map(ListedName::label).toList())
          @template.platform.field(form = form, name = "reason", label = "Reason", required = true)
        `)
      @endif
      @template.app.admin.part.form(frame = frame, title = retired ? "Back on the floor?" : "Off the floor?", action = here, button = retired ? "Reinstate" : "Retire", content = @`
        <input type="hidden" name="decision" value="${retired ? "reinstate" : "retire"}">
        <p>While it is retired, no form or sheet records anything new under it. Its reports stay, and table systems can still send for it.</p>
      `)
    @endif
  </div>
`)
