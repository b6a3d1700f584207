@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.EventRow
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param SubjectView exhibit
@param List<EventRow> steps
@param List<SelectOption> wagers
@param List<SelectOption> endings
@template.platform.page(frame = frame, title = "Amend the record of " + exhibit.stream(), styles = List.of("desk"), scripts = List.of("amend"),
  lead = @`@template.surveillance.desk.part.where(frame, exhibit.about())`, actions = @`@template.surveillance.desk.part.source(frame, exhibit)`, content = @`
  @template.platform.errors(form)
  @if(exhibit.secretUntil() != null)
    @template.surveillance.desk.part.ruling(frame = frame, exhibit = exhibit)
  @else
    <form class="with-aside" method="post" action="/approvals/amend">
      @template.platform.csrf(frame)
      <input type="hidden" name="stream" value="${exhibit.stream()}">
      <input type="hidden" name="seen" value="${exhibit.history().lastEventIndex()}">
      <section class="panel">
        <div class="panel-head">
          <h2>Change what was recorded wrongly</h2>
          @if(exhibit.history().isRound())<p>Cards as in Ks 10d ??. A loss is below zero.</p>@endif
          @if(exhibit.blind())<p>Its count is hidden until a second person has counted.</p>@endif
        </div>
        <table class="record">
          <thead><tr><th>Step</th><th>As recorded</th><th>Should be</th><th class="nowrap">Strike out</th></tr></thead>
          <tbody>
            @for(EventRow step : steps)
              @template.surveillance.desk.part.step(frame, form, exhibit, step)
            @endfor
          </tbody>
        </table>
      </section>
      <div class="stack in-sight">
        @template.surveillance.desk.part.addition(form, exhibit, wagers)
        <section class="panel panel-body entry">
          @if(exhibit.history().isRound() && !exhibit.hasEnded())
            @template.platform.select(form = form, name = "ending", label = "The round never ended", choices = endings, blank = "Choose…")
          @endif
          @template.platform.textarea(form = form, name = "reason", label = "Reason", required = true, hint = "The original stays on record beside it.")
          <button class="primary">Send for approval</button>
        </section>
      </div>
    </form>
  @endif
`)
