@param org.pitledger.service.console.shell.Form form
<%-- Goes at the top of a form. Each field's own error is beside that field. --%>
@if(!form.isValid())
  @template.part.notice(tone = "bad", content = @`${form.error("") != null ? form.error("") : "Nothing was saved. Put right what is marked below."}`)
@endif
