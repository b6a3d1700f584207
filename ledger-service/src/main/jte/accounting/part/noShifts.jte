@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@template.platform.empty(icon = "books", title = "No shifts here", content = @`
  @if(frame.mayOpen("/accounting/opener"))
    Choose other days, <a href="/accounting/opener">open a shift</a> or <a href="/accounting/sheets">upload a table sheet</a>.
  @else
    Choose other days. Shifts come from the tables, or from accounting's forms and sheets.
  @endif
`)
