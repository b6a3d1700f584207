@import java.util.List
@import org.pitledger.service.console.desk.Exhibit
@import org.pitledger.service.console.shell.Choice
@import org.pitledger.service.console.shell.Form
@import org.pitledger.service.console.shell.Frame
@import org.pitledger.service.disputes.Dispute
@param Frame frame
@param Form form
@param Exhibit exhibit
@param List<Choice> exceptions
@param List<Dispute> disputes
@template.shell.page(frame = frame, title = "Open a dispute on " + exhibit.stream(), styles = List.of("desk"),
  lead = @`@template.desk.part.where(frame, exhibit.about())`, actions = @`@template.desk.part.source(frame, exhibit)`, content = @`
  @template.part.errors(form)
  <div class="stack sheet">
    @template.desk.part.disputes(disputes)
    <form class="panel panel-body" method="post" action="/disputes/new">
      @template.part.csrf(frame)
      <input type="hidden" name="round" value="${exhibit.stream()}">
      @template.part.textarea(form = form, name = "claim", label = "What is claimed", required = true, hint = "Leave out names and personal details: the ledger cannot forget.")
      <div class="fields">
        @template.desk.part.seat(form, exhibit)
        @if(!exceptions.isEmpty())
          @template.part.select(form = form, name = "exception", label = "Exception that it takes over", choices = exceptions, blank = "None")
        @endif
        <button class="primary">Open the dispute</button>
      </div>
    </form>
    @template.desk.part.ruling(frame = frame, exhibit = exhibit)
  </div>
`)
