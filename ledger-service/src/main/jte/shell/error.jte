@import org.pitledger.service.console.shell.Frame
@param Frame frame
@param String title
@param String detail
@template.shell.page(frame = frame, title = title, content = @`
  <section class="panel">
    @template.part.empty(icon = "warn", title = detail, content = @`<a href="/">Go to your first page</a>`)
  </section>
`)
