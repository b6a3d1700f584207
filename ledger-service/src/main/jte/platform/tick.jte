@param org.pitledger.service.platform.pages.Form form
@param String name
@param String label
@param String hint = null
!{String error = form.error(name);}
<div class="field">
  <span class="tick">
    <input type="checkbox" id="${name}" name="${name}" checked="${form.has(name)}" aria-invalid="${error == null ? null : "true"}"
           aria-describedby="${error != null || hint != null ? name + "-note" : null}">
    <label for="${name}">${label}</label>
  </span>
  @if(error != null)
    <p class="field-error" id="${name}-note">@template.platform.icon("bad")${error}</p>
  @elseif(hint != null)
    <p class="hint" id="${name}-note">${hint}</p>
  @endif
</div>
