@import java.util.List
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@template.platform.page(frame = frame, title = "Open a dispute", styles = List.of("desk"), lead = @`First, which hand is it about?`, content = @`
  <section class="panel sheet">
    <div class="panel-body">
      @if(frame.mayOpen("/rounds"))<p><a href="/rounds">Find the hand</a> by its table, time and seat, and open the dispute from its replay. Or give its id here.</p>@endif
      <form class="fields" action="/disputes/new">
        @template.platform.field(form = form, name = "round", label = "Round or shift", required = true, autofocus = true)
        <button class="primary">Go on</button>
      </form>
    </div>
  </section>
`)
