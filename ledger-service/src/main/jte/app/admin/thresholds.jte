@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@template.app.admin.part.page(frame = frame, title = "Thresholds", tab = "/thresholds", lead = @`They apply to every day's reports, past days' too.`, content = @`
  @template.app.admin.part.form(frame = frame, title = "What needs a look", action = "/admin/thresholds", button = "Save the thresholds", content = @`
    @template.platform.errors(form)
    <div class="fields terms">
      @template.platform.field(form = form, name = "tolerance", label = "Unexplained win allowed", type = "dollars", required = true, hint = "More in one shift, either way, is a finding.")
      @template.platform.field(form = form, name = "large", label = "A large payout is over", type = "dollars", required = true, hint = "To one seat in one round.")
    </div>
  `)
`)
