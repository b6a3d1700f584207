@param org.pitledger.service.platform.pages.Form form
@param String name
@param String label
@param java.util.Collection<String> suggestions
<%-- A required field that offers some values, and takes others too. --%>
!{boolean wrong = form.error(name) != null;}
@template.platform.labelled(form = form, name = name, label = label, hint = null, size = "", control = @`
  <input id="${name}" name="${name}" value="${form.text(name)}" list="${name}-list" required autocomplete="off" spellcheck="false"
         aria-invalid="${wrong ? "true" : null}" aria-describedby="${wrong ? name + "-note" : null}">
  <datalist id="${name}-list">@for(String suggestion : suggestions)<option value="${suggestion}"></option>@endfor</datalist>
`)
