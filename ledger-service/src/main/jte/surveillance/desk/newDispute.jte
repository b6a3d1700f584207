@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.surveillance.disputes.Dispute
@param Frame frame
@param Form form
@param SubjectView subjectView
@param List<SelectOption> exceptions
@param List<Dispute> disputes
@template.platform.page(frame = frame, title = "Open a dispute on " + subjectView.stream(), styles = List.of("desk"),
  lead = @`@template.surveillance.desk.part.where(frame, subjectView.about())`, actions = @`@template.surveillance.desk.part.source(frame, subjectView)`, content = @`
  @template.platform.errors(form)
  <div class="stack sheet">
    @template.surveillance.desk.part.disputes(disputes)
    <form class="panel panel-body" method="post" action="/disputes/new">
      @template.platform.csrf(frame)
      <input type="hidden" name="round" value="${subjectView.stream()}">
      @template.platform.textarea(form = form, name = "claim", label = "What is claimed", required = true, hint = "Leave out names and personal details: the ledger cannot forget.")
      <div class="fields">
        @template.surveillance.desk.part.seat(form, subjectView)
        @if(!exceptions.isEmpty())
          @template.platform.select(form = form, name = "exception", label = "Exception that it takes over", choices = exceptions, blank = "None")
        @endif
        <button class="primary">Open the dispute</button>
      </div>
    </form>
    @template.surveillance.desk.part.ruling(frame = frame, subjectView = subjectView)
  </div>
`)
