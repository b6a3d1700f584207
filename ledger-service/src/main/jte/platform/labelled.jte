@param org.pitledger.service.platform.pages.Form form
@param String name
@param String label
@param String hint
@param String size
@param gg.jte.Content control
<div class="field ${size}">
  <label for="${name}">${label}</label>
  ${control}
  @if(form.error(name) != null)
    <p class="field-error" id="${name}-note">@template.platform.icon("bad")${form.error(name)}</p>
  @elseif(hint != null)
    <p class="hint" id="${name}-note">${hint}</p>
  @endif
  @for(var question : form.questions(name))
    <fieldset class="question">
      <legend>${question.text()}</legend>
      @for(var answer : question.answers())
        <label class="tick"><input type="radio" name="${question.name()}" value="${answer.value()}" checked="${answer.value().equals(form.text(question.name()))}">${answer.label()}</label>
      @endfor
    </fieldset>
  @endfor
</div>
