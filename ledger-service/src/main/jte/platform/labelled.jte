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
</div>
