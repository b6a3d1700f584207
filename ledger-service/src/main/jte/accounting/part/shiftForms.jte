@import org.pitledger.books.reports.DropAndHold
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.TypedSlip
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param DropAndHold shift
<div class="columns screen-only">
  <form class="panel" method="post" action="${ReportLinks.shift(shift.stream())}/slips">
    <header class="panel-head"><h2>Fill or credit</h2><p>Record a spoiled slip as $0.</p></header>
    <div class="panel-body">
      @template.platform.csrf(frame)
      @template.platform.once(form)
      <div class="fields">
        @template.platform.select(form = form, name = "kind", label = "Kind", size = "narrow", choices = TypedSlip.KINDS)
        @template.platform.field(form = form, name = "slip", label = "Slip number", size = "narrow")
        @template.platform.field(form = form, name = "amount", label = "Amount", type = "dollars", required = true)
        @template.platform.field(form = form, name = "time", label = "Time", size = "narrow", placeholder = "now")
      </div>
      @template.accounting.part.doubt(form = form, sent = form.has("amount"))
      <div class="actions"><button>Record the slip</button></div>
    </div>
  </form>
  <form class="panel" method="post" action="${ReportLinks.shift(shift.stream())}/closer">
    <header class="panel-head"><h2>Close the shift</h2><p>Record every slip first: only counts may follow.</p></header>
    <div class="panel-body">
      @template.platform.csrf(frame)
      @template.platform.once(form)
      <div class="fields">
        @template.platform.field(form = form, name = "closer", label = "Closer", type = "dollars", required = true)
        @template.platform.field(form = form, name = "closed", label = "Closed at", placeholder = "now")
      </div>
      @template.accounting.part.doubt(form = form, sent = form.has("closer"))
      <div class="actions"><button class="primary">Close the shift</button></div>
    </div>
  </form>
</div>
