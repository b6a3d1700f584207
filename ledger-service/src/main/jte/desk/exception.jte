@import java.util.List
@import org.pitledger.service.console.desk.Exhibit
@import org.pitledger.service.console.desk.Words
@import org.pitledger.service.console.shell.Figures
@import org.pitledger.service.console.shell.Form
@import org.pitledger.service.console.shell.Frame
@import org.pitledger.service.console.shell.Link
@import org.pitledger.service.disputes.Dispute
@import org.pitledger.service.queue.QueueItem
@param Frame frame
@param Form form
@param QueueItem item
@param Exhibit exhibit
@param List<Dispute> disputes
!{QueueItem.Work work = item.work();}
@template.shell.page(frame = frame, title = Figures.words(item.kind()) + ": " + exhibit.stream(), styles = List.of("desk"),
  lead = @`@template.desk.part.where(frame, item.about())`, actions = @`@template.desk.part.source(frame, exhibit)`, content = @`
  @template.part.errors(form)
  <div class="with-aside">
    <div class="stack">
      @template.part.notice(tone = Words.tone(item.kind()), content = @`${item.detail()}`)
      @template.desk.part.ruling(frame = frame, exhibit = exhibit, seat = item.kind().equals("mispaid") ? exhibit.mispaidSeat() : null)
      @template.desk.part.corrections(exhibit = exhibit)
    </div>
    <div class="stack">
      <section class="panel">
        <div class="panel-head"><h2>Work on it</h2>@template.desk.part.status(item.status().id())</div>
        <div class="panel-body">
          @if(work == null)
            <p class="muted">Nobody has taken it yet.</p>
          @else
            <div class="said">
              <p>${Figures.words(work.status().id())} by ${work.by()}, @template.part.time(frame, work.at())@if(work.status() != item.status()), before something new was wrong@endif.</p>
              @if(work.reason() != null)<p class="typed muted">${work.reason()}</p>@endif
            </div>
          @endif
          @if(exhibit.workable() && item.status().waits())
            <form class="actions" method="post" action="/exceptions/${item.id()}/take">
              @template.part.csrf(frame)
              <input type="hidden" name="version" value="${item.version()}">
              <a class="button primary" href="${Link.to("/disputes/new").with("round", exhibit.stream()).with("exception", item.id()).href()}">Open a dispute</a>
              @if(item.status() == QueueItem.Status.OPEN)<button>Take it</button>@endif
            </form>
            <form class="entry screen-only" method="post" action="/exceptions/${item.id()}/clear">
              @template.part.csrf(frame)
              <input type="hidden" name="version" value="${item.version()}">
              @template.part.textarea(form = form, name = "reason", label = "Or clear it, with a reason", hint = "It comes back if something new is wrong.", required = true)
              <button>Clear it</button>
            </form>
          @endif
        </div>
      </section>
      @template.desk.part.disputes(disputes)
    </div>
  </div>
`)
