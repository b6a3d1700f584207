@param org.pitledger.service.platform.pages.Form form
@param String name
@param String label
@param String hint = null
@param int rows = 3
@param boolean required = false
!{boolean wrong = form.error(name) != null;}
@template.platform.labelled(form = form, name = name, label = label, hint = hint, size = "wide", control = @`
  <textarea id="${name}" name="${name}" rows="${rows}" required="${required}" aria-invalid="${wrong ? "true" : null}"
            aria-describedby="${wrong || hint != null ? name + "-note" : null}">${form.text(name)}</textarea>
`)
