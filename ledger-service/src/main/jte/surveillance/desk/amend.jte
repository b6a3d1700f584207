@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.EventRow
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.RowPage
@param Frame frame
@param Form form
@param SubjectView subjectView
@param RowPage<?> page
@param List<EventRow> steps
@param List<SelectOption> wagers
@param List<SelectOption> endings
@template.platform.page(frame = frame, title = "Amend the record of " + subjectView.stream(), styles = List.of("desk"), scripts = List.of("amend"),
  lead = @`@template.surveillance.desk.part.where(frame, subjectView.about())`, actions = @`@template.surveillance.desk.part.source(frame, subjectView)`, content = @`
  @template.platform.errors(form)
  @if(subjectView.secretUntil() != null)
    @template.surveillance.desk.part.ruling(frame = frame, subjectView = subjectView)
  @else
    <form class="with-aside" method="post" action="/approvals/amend">
      @template.platform.csrf(frame)
      <input type="hidden" name="stream" value="${subjectView.stream()}">
      <input type="hidden" name="page" value="${page.number()}">
      <input type="hidden" name="seen" value="${subjectView.history().lastEventIndex()}">
      <section class="panel">
        <div class="panel-head">
          <h2>Change what was recorded wrongly</h2>
          @if(subjectView.history().isRound())<p>Cards as in Ks 10d ??. A loss is below zero.</p>@endif
          @if(subjectView.blind())<p>Its count is hidden until a second person has counted.</p>@endif
        </div>
        <table class="record">
          <thead><tr><th>Step</th><th>As recorded</th><th>Should be</th><th class="nowrap">Strike out</th></tr></thead>
          <tbody>
            @for(EventRow step : steps)
              @template.surveillance.desk.part.step(frame, form, subjectView, step)
            @endfor
          </tbody>
        </table>
        @template.platform.pager(slice = page, note = "Send one page's changes before you turn to another.")
      </section>
      <div class="stack in-sight">
        @template.surveillance.desk.part.addition(form, subjectView, wagers)
        <section class="panel panel-body entry">
          @if(subjectView.history().isRound() && !subjectView.hasEnded())
            @template.platform.select(form = form, name = "ending", label = "The round never ended", choices = endings, blank = "Choose…")
          @endif
          @template.platform.textarea(form = form, name = "reason", label = "Reason", required = true, hint = "The original stays on record beside it.")
          <button class="primary">Send for approval</button>
        </section>
      </div>
    </form>
  @endif
`)
