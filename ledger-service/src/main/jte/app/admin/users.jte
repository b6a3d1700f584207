@import java.util.List
@import org.pitledger.service.access.User
@import org.pitledger.service.app.admin.RoleChoices
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param List<User> users
@template.app.admin.part.page(frame = frame, title = "Users", tab = "", lead = @`Users are disabled and never deleted, so an id in the log means one person for ever.`, content = @`
  <div class="with-aside">
    <section class="panel">
      @if(users.isEmpty())
        @template.platform.empty(icon = "sliders", title = "No users yet", content = @`Add one for each person. A correction needs a second person to approve it, and a drop a second person to count it.`)
      @else
        <div class="scroll">
          <table>
            <thead><tr><th scope="col">Username</th><th scope="col">Name</th><th scope="col">Roles</th><th scope="col">Signs in with</th><th scope="col">Standing</th></tr></thead>
            <tbody>
              @for(User user : users)
                <tr>
                  <th scope="row"><a class="row-link" href="/admin/users/${user.id()}">${user.id()}</a></th>
                  <td class="typed">${user.name()}</td>
                  <td>${Figures.sentence(String.join(", ", user.roleIds()))}</td>
                  <td>${user.signIn() == User.SignIn.PASSWORD ? "Password" : "Identity provider"}</td>
                  <td>@template.platform.badge(user.enabled() ? "good" : "plain", user.enabled() ? "Enabled" : "Disabled")</td>
                </tr>
              @endfor
            </tbody>
          </table>
        </div>
      @endif
    </section>
    @template.app.admin.part.form(frame = frame, title = "Add a user", action = "/admin/users", button = "Add the user", content = @`
      @template.platform.errors(form)
      @template.platform.field(form = form, name = "id", label = "Username", required = true, hint = "It enters the log for good, so use a badge number and not a name.")
      @template.platform.field(form = form, name = "name", label = "Name", hint = "Shown on pages only.")
      @template.platform.field(form = form, name = "password", label = "First password", type = "password", autocomplete = "new-password", required = true, hint = "At least 12 characters.")
      @template.app.admin.part.roles(form = form, roles = RoleChoices.OF_PEOPLE)
    `)
  </div>
`)
