@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.surveillance.disputes.Dispute
@import org.pitledger.service.surveillance.queue.QueueItem
@param Frame frame
@param Form form
@param QueueItem item
@param SubjectView subjectView
@param List<Dispute> disputes
!{QueueItem.Work work = item.work();}
@template.platform.page(frame = frame, title = Figures.words(item.kind()) + ": " + subjectView.stream(), styles = List.of("desk"),
  lead = @`@template.surveillance.desk.part.where(frame, item.about())`, actions = @`@template.surveillance.desk.part.source(frame, subjectView)`, content = @`
  @template.platform.errors(form)
  <div class="with-aside">
    <div class="stack">
      @template.platform.notice(tone = item.closedBecause() == null ? DeskWording.tone(item.kind()) : "info", content = @`${item.detail()}`)
      @template.surveillance.desk.part.ruling(frame = frame, subjectView = subjectView, seat = item.kind().equals("mispaid") ? subjectView.mispaidSeat() : null)
      @template.surveillance.desk.part.corrections(subjectView = subjectView)
    </div>
    <div class="stack">
      <section class="panel">
        <div class="panel-head"><h2>Work on it</h2>@template.surveillance.desk.part.status(item.status().id())</div>
        <div class="panel-body">
          @if(item.closedBecause() != null)<p>${item.closedBecause()}</p>@endif
          @if(work == null)
            <p class="muted">${item.closedBecause() == null ? "Nobody has taken it yet." : "Nobody had taken it."}</p>
          @else
            <div class="said">
              <p>${Figures.words(work.status().id())} by ${work.by()}, @template.platform.time(frame, work.at())@if(item.status() == QueueItem.Status.OPEN), before something new was wrong@endif.</p>
              @if(work.reason() != null)<p class="typed muted">${work.reason()}</p>@endif
            </div>
          @endif
          @if(subjectView.workable() && item.status().waits())
            <form class="actions" method="post" action="/exceptions/${item.id()}/take">
              @template.platform.csrf(frame)
              <input type="hidden" name="version" value="${item.version()}">
              <a class="button primary" href="${Link.to("/disputes/new").with("round", subjectView.stream()).with("exception", item.id()).href()}">Open a dispute</a>
              @if(item.status() == QueueItem.Status.OPEN)<button>Take it</button>@endif
            </form>
            <form class="entry screen-only" method="post" action="/exceptions/${item.id()}/clear">
              @template.platform.csrf(frame)
              <input type="hidden" name="version" value="${item.version()}">
              @template.platform.textarea(form = form, name = "reason", label = "Or clear it, with a reason", hint = "It comes back if something new is wrong.", required = true)
              <button>Clear it</button>
            </form>
          @endif
        </div>
      </section>
      @template.surveillance.desk.part.disputes(disputes)
    </div>
  </div>
`)
