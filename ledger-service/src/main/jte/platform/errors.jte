@param org.pitledger.service.platform.pages.Form form
<%-- Goes at the top of a form. Each field's own error is beside that field. --%>
@if(!form.isValid())
  @template.platform.notice(tone = "bad", content = @`${form.error("") != null ? form.error("") : "Nothing was saved. Put right what is marked below."}`)
@endif
