@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.corrections.ShownCorrection
@param Frame frame
@param Form form
@param SubjectView subjectView
@param List<SelectOption> directions
@param List<SelectOption> places
@template.platform.page(frame = frame, title = "Record a payment on " + subjectView.stream(), styles = List.of("desk"),
  lead = @`@template.surveillance.desk.part.where(frame, subjectView.about())`, actions = @`@template.surveillance.desk.part.source(frame, subjectView)`, content = @`
  @template.platform.errors(form)
  <div class="stack sheet">
    <form class="panel panel-body payment" method="post" action="/approvals/adjust">
      @template.platform.csrf(frame)
      <input type="hidden" name="stream" value="${subjectView.stream()}">
      <input type="hidden" name="dispute" value="${form.text("dispute")}">
      <p class="muted">
        For money that really changed hands later. The verdict stays as it is. If the record itself is wrong,
        <a href="${Link.to("/approvals/amend").with("stream", subjectView.stream()).href()}">amend the record</a> instead.
      </p>
      @for(ShownCorrection earlier : subjectView.corrections())
        <p class="listed"><span>Proposed before: <a href="/approvals/${earlier.id()}">${DeskWording.summary(earlier)}</a></span>@template.surveillance.desk.part.status(earlier.status().id())</p>
      @endfor
      <div class="fields">
        @template.platform.select(form = form, name = "direction", label = "The money was", choices = directions, blank = "Choose…")
        @template.platform.field(form = form, name = "amount", label = "Amount", type = "dollars", required = true)
        @template.surveillance.desk.part.seat(form, subjectView)
      </div>
      <div class="fields">
        @template.platform.select(form = form, name = "shift", label = "Where the chips or cash moved", choices = places, blank = "Choose…", hint = "It is booked there, so that the count ties out.")
        @template.platform.field(form = form, name = "day", label = "Gaming day at the cage", type = "date", size = "cage-day", hint = "Today, if left blank.")
      </div>
      @template.platform.textarea(form = form, name = "reason", label = "Reason", rows = 2, required = true)
      <div class="actions"><button class="primary">Send for approval</button></div>
    </form>
    @template.surveillance.desk.part.ruling(frame = frame, subjectView = subjectView, seat = form.text("seat").matches("[1-9]") ? Integer.valueOf(form.text("seat")) : null)
  </div>
`)
