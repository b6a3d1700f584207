@import java.util.List
@import org.pitledger.service.app.admin.RoleChoices
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.requests.Role
@param Form form
@param List<Role> roles
!{String error = form.error("roles");}
<fieldset class="roles" tabindex="-1" aria-invalid="${error == null ? null : "true"}" aria-describedby="${error == null ? null : "roles-note"}">
  <legend>Roles</legend>
  @for(Role role : roles)
    @template.platform.tick(form = form, name = RoleChoices.field(role), label = Figures.words(role.id()), hint = RoleChoices.meaning(role))
  @endfor
  @if(error != null)<p class="field-error" id="roles-note">@template.platform.icon("bad")${error}</p>@endif
</fieldset>
