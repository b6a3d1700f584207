@import org.pitledger.service.names.OfferedNames
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param OfferedNames names
@template.accounting.part.page(frame = frame, title = "Open a shift", tab = "/counts", lead = @`Its fills, credits and closer follow on the shift's own page.`, content = @`
  <form class="panel slim" method="post" action="/accounting/opener">
    <div class="panel-body">
      @template.platform.errors(form)
      @template.platform.csrf(frame)
      @template.platform.once(form)
      @template.accounting.part.openingFields(form, names)
      @template.accounting.part.doubt(form)
      <div class="actions"><button class="primary">Open the shift</button></div>
    </div>
  </form>
`)
