@import java.util.List
@import org.pitledger.service.surveillance.floor.TableDay
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.platform.pages.Times
@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.service.platform.pages.Form form
@param java.time.LocalDate day
@param TableDay room
@param List<TableDay> tables
@param List<org.pitledger.service.surveillance.queue.QueueItem> waiting
@param long allWaiting
!{boolean today = day.equals(frame.times().today());}
@template.platform.page(frame = frame, title = "The floor", styles = List.of("floor"), scripts = List.of("live"), lead = @`
  <span id="day" data-live="5">${today ? "Today" : "Gaming day"}, ${Times.day(day)}@if(!today && !form.has("day")) · nothing is recorded for today yet@endif</span>
`, actions = @`
  <span data-when-stale hidden>@template.platform.badge("warn", "Not current: reload the page")</span>
  <span class="actions" id="days" data-live="5">
    <a class="button" href="/floor?day=${day.minusDays(1).toString()}">@template.platform.icon("left")Day before</a>
    @if(form.has("day"))
      <a class="button" href="/floor?day=${day.plusDays(1).toString()}">Day after@template.platform.icon("right")</a>
      <a class="button" href="/floor">Now</a>
    @endif
  </span>
`, content = @`
  @if(!form.isValid())@template.platform.notice(tone = "bad", content = @`${form.error("day")}`)@endif
  <div class="stack" id="floor" data-live="5">
    <dl class="stats">
      @template.platform.stat(label = "Hands", value = Figures.count(room.hands()), note = "at " + Figures.count(tables.size(), "table"), href = "/rounds?day=" + day)
      @template.platform.stat(label = "Wagered", value = Figures.dollars(room.handleCents()), note = "in those hands")
      @template.platform.stat(label = "Win", value = Figures.dollars(room.winCents()), note = "by those hands")
      @template.platform.stat(label = "Drop", value = Figures.dollars(room.dropCents()), note = "of counted shifts")
      @template.platform.stat(label = "Hold", value = Figures.percent(room.holdPercent(), 1), note = room.dropCents() == null ? "once a shift is counted" : Figures.dollars(room.countedWinCents()) + " counted")
      @template.platform.stat(label = "Open exceptions", value = Figures.count(room.exceptions()), note = "of this day", href = frame.mayOpen("/exceptions") ? Link.to("/exceptions").with("from", day).with("to", day).href() : null)
    </dl>
    <div class="with-aside">
      <div class="stack">
        @if(tables.isEmpty())
          <section class="panel">
            @template.platform.empty(icon = "floor", title = "No table has reported on this day", content = @`
              A table appears here with its first hand or shift. To load a file of hands, run <code>bin/replay import</code>.
              If your tables send nothing, you can still <a href="/check">check a hand</a> from video.
            `)
          </section>
        @else
          <ul class="tiles" aria-label="Tables">@for(TableDay table : tables)@template.surveillance.floor.table(frame, day, table)@endfor</ul>
        @endif
        @for(String game : tables.stream().flatMap(table -> table.games().stream()).distinct().toList())
          @template.rounds.games.warning(game)
        @endfor
      </div>
      @template.surveillance.floor.waiting(frame, waiting, allWaiting)
    </div>
  </div>
`)
