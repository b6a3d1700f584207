@import java.util.List
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.surveillance.queue.QueuePage
@import org.pitledger.service.surveillance.queue.QueueItem
@param Frame frame
@param Form form
@param List<SelectOption> kinds
@param long total
@param QueuePage<QueueItem> found
!{Link here = form.link("/exceptions", List.of("status", "subject", "kind", "table", "from", "to"));}
!{boolean narrowed = form.has("kind") || form.has("table") || form.has("from") || form.has("to");}
@template.platform.page(frame = frame, title = "Exceptions", styles = List.of("desk"), scripts = List.of("live"),
  lead = @`What the ledger found wrong, the latest play first. This page keeps itself current.`, content = @`
  @template.surveillance.desk.part.tabs(here, form.text("status"), List.of(
    new SelectOption("", "Waiting"), new SelectOption("taken", "Taken"), new SelectOption("disputed", "In dispute"), new SelectOption("cleared", "Cleared"),
    new SelectOption("closed", "Closed")))
  <form class="fields screen-only" action="/exceptions" aria-label="Narrow the list">
    <input type="hidden" name="status" value="${form.text("status")}">
    @template.platform.select(form = form, name = "kind", label = "Kind", choices = kinds, blank = "Any")
    @template.platform.field(form = form, name = "table", label = "Table", size = "narrow")
    @template.platform.field(form = form, name = "from", label = "First gaming day", type = "date")
    @template.platform.field(form = form, name = "to", label = "Last gaming day", type = "date")
    <button>Show</button>
  </form>
  <div data-when-stale hidden>@template.platform.notice(tone = "warn", content = @`The ledger is not answering, so this list may be out of date.`)</div>
  <section class="panel" id="queue" data-live="3">
    @if(found.rows().isEmpty())
      @template.platform.empty(icon = "good", title = form.has("status") || narrowed ? "There are none here" : "Nothing is waiting", content = @`
        @if(narrowed)<a href="/exceptions">Show all that wait</a>@else A mispaid hand, or a shift that does not tie out, shows under Waiting as soon as it is recorded.@endif
      `)
    @else
      <div class="panel-head"><h2>${Figures.count(total, "exception")}</h2></div>
      <table class="cases">
        <thead><tr><th>Played</th><th>Table</th><th>Kind</th><th>What is wrong</th><th class="num">Amount</th><th>Status</th></tr></thead>
        <tbody>
          @for(QueueItem item : found.rows())
            <tr>
              <td class="when">@template.platform.time(frame, item.about().openedAt())</td>
              <td class="place">${item.about().table()} <span class="muted small">${item.about().dealer()}</span></td>
              <td>@template.surveillance.desk.part.status(item.kind())</td>
              <td class="gist"><a class="row-link excerpt" href="/exceptions/${item.id()}">${item.detail()}</a>@if(item.closedBecause() != null) <span class="muted small">${item.closedBecause()}</span>@endif</td>
              <td class="num">@template.platform.money(cents = item.cents() == null ? null : Long.valueOf(item.cents().longValueExact()))</td>
              <td>${Figures.words(item.status().id())}@if(item.status() != QueueItem.Status.OPEN && item.closedBecause() == null) <span class="muted small nowrap">${item.work().by()}</span>@endif</td>
            </tr>
          @endfor
        </tbody>
      </table>
      @template.surveillance.desk.part.older(here, found.next())
    @endif
  </section>
`)
