@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param String title
@param String detail
@template.platform.page(frame = frame, title = title, content = @`
  <section class="panel">
    @template.platform.empty(icon = "warn", title = detail, content = @`<a href="/">Go to your first page</a>`)
  </section>
`)
