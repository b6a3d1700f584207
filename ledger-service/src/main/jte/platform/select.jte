@import java.util.List
@import org.pitledger.service.platform.pages.SelectOption
@param org.pitledger.service.platform.pages.Form form
@param String name
@param String label
@param List<SelectOption> choices
@param String blank = null
@param String hint = null
@param String size = ""
!{boolean wrong = form.error(name) != null; boolean exact = choices.stream().anyMatch(choice -> choice.value().equals(form.text(name)));}
@template.platform.labelled(form = form, name = name, label = label, hint = hint, size = size, control = @`
  <select id="${name}" name="${name}" aria-invalid="${wrong ? "true" : null}" aria-describedby="${wrong || hint != null ? name + "-note" : null}">
    @if(blank != null)<option value="">${blank}</option>@endif
    @for(SelectOption choice : choices)
      <option value="${choice.value()}" selected="${exact ? choice.value().equals(form.text(name)) : choice.value().equalsIgnoreCase(form.text(name))}">${choice.label()}</option>
    @endfor
  </select>
`)
