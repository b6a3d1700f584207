@import java.time.LocalDate
@import java.util.Map
@import org.pitledger.books.accounts.DayThresholds
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Times
@param Frame frame
@param Form form
@param Map<LocalDate, DayThresholds> periods
@template.app.admin.part.page(frame = frame, title = "Thresholds", tab = "/thresholds", lead = @`A day that is signed off keeps the thresholds that it was signed with.`, content = @`
  @template.app.admin.part.form(frame = frame, title = "What needs a look", action = "/admin/thresholds", button = "Save the thresholds", content = @`
    @template.platform.errors(form)
    <div class="fields terms">
      @template.platform.field(form = form, name = "tolerance", label = "Unexplained win allowed", type = "dollars", required = true, hint = "More in one shift, either way, is a finding.")
      @template.platform.field(form = form, name = "large", label = "A large payout is over", type = "dollars", required = true, hint = "To one seat in one round.")
      @template.platform.field(form = form, name = "fromDay", label = "From gaming day", type = "date", hint = "Leave it empty for every day that is not signed off.")
    </div>
  `)
  <section class="panel">
    <header class="panel-head"><h2>In force</h2></header>
    <table class="figures">
      <thead><tr><th scope="col">From</th><th scope="col" class="num">Unexplained win</th><th scope="col" class="num">Large payout</th></tr></thead>
      <tbody>
        @for(var period : periods.entrySet())
          <tr>
            <th scope="row">${period.getKey().equals(LocalDate.MIN) ? "The first day" : Times.day(period.getKey())}</th>
            <td class="num">${Figures.dollars(period.getValue().toleranceCents())}</td>
            <td class="num">${Figures.dollars(period.getValue().largePayoutCents())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
`)
