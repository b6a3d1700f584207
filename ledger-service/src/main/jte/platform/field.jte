@param org.pitledger.service.platform.pages.Form form
@param String name
@param String label
@param String type = "text"
@param String hint = null
@param String placeholder = null
@param String size = ""
@param String autocomplete = "off"
@param boolean required = false
@param boolean autofocus = false
<%-- The type is an input's, or "dollars". The size is "narrow", "wide" or neither. --%>
!{boolean wrong = form.error(name) != null; boolean dollars = type.equals("dollars");}
@template.platform.labelled(form = form, name = name, label = label, hint = hint, size = size + (dollars ? " dollars" : ""), control = @`
  <input id="${name}" name="${name}" type="${dollars ? "text" : type}" inputmode="${dollars ? "decimal" : null}"
         value="${type.equals("password") ? null : form.text(name)}" placeholder="${placeholder}"
         autocomplete="${autocomplete}" spellcheck="false" required="${required}" autofocus="${autofocus}"
         aria-invalid="${wrong ? "true" : null}" aria-describedby="${wrong || hint != null ? name + "-note" : null}">
`)
