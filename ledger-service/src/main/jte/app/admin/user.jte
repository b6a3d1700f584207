@import java.util.List
@import org.pitledger.service.access.User
@import org.pitledger.service.app.admin.RoleChoices
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.requests.Role
@param Frame frame
@param Form form
@param User user
!{String here = "/admin/users/" + user.id();}
@template.app.admin.part.page(frame = frame, title = user.name(), tab = "", lead = @`
  <span class="id">${user.id()}</span> @template.platform.badge(user.enabled() ? "good" : "plain", user.enabled() ? "Enabled" : "Disabled")
`, content = @`
  @template.platform.errors(form)
  <div class="columns">
    @template.app.admin.part.form(frame = frame, title = "What they may do", action = here + "/roles", button = "Save the roles", content = @`
      @template.app.admin.part.roles(form = form, roles = user.roles().contains(Role.TABLE) ? List.of(Role.values()) : RoleChoices.OF_PEOPLE)
      <p class="hint">A change holds at once, and revokes their tokens that need a role that they lose.</p>
    `)
    <div class="stack">
      @if(user.signIn() == User.SignIn.PASSWORD)
        @template.app.admin.part.form(frame = frame, title = "Password", action = here + "/password", button = "Set the password", content = @`
          @template.platform.field(form = form, name = "password", label = "New password", type = "password", autocomplete = "new-password", required = true, hint = "At least 12 characters. It signs them out everywhere.")
        `)
      @endif
      @if(!user.id().equals(frame.caller().id()))
        <form class="panel" method="post" action="${here}/${user.enabled() ? "disable" : "enable"}">
          <div class="panel-body">
            @template.platform.csrf(frame)
            @if(user.enabled())
              <details>
                <summary>Disable this user</summary>
                <p class="confirm">It signs them out, and revokes for good every token that counts as them, those that they issued for tables too.</p>
                <button class="danger">Disable</button>
              </details>
            @else
              <div class="actions"><button>Enable</button><span class="muted">Their revoked tokens stay revoked.</span></div>
            @endif
          </div>
        </form>
      @endif
    </div>
  </div>
`)
