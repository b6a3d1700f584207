@import java.util.List
@import org.pitledger.service.access.Token
@import org.pitledger.service.access.Tokens
@import org.pitledger.service.access.User
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.requests.Role
@param Frame frame
@param Form form
@param List<Token> tokens
@param List<User> users
@param Tokens.Issued issued = null
@template.app.admin.part.page(frame = frame, title = "Tokens", tab = "/tokens", lead = @`A token lets a table system or a program use the HTTP interface.`, content = @`
  @if(issued != null)
    @template.platform.notice(tone = "good", content = @`
      <p><strong>Copy the token for “${issued.token().name()}” now.</strong> The ledger does not keep it, and cannot show it again.</p>
      <div class="secret"><code id="secret">${issued.secret()}</code><button type="button" data-copy="secret">@template.platform.icon("copy")Copy</button></div>
    `)
  @endif
  <div class="with-aside">
    <section class="panel">
      @if(tokens.isEmpty())
        @template.platform.empty(icon = "lock", title = "No tokens yet", content = @`Issue one for each table system, bound to its own tables.`)
      @else
        <div class="scroll">
          <table class="tokens">
            <thead><tr><th scope="col">Token</th><th scope="col">Role</th><th scope="col">Counts as</th><th scope="col">Issued</th><th scope="col">Standing</th><th scope="col"><span class="unseen">Action</span></th></tr></thead>
            <tbody>
              @for(Token token : tokens)
                !{boolean works = token.worksAt(frame.times().now());}
                <tr>
                  <th scope="row"><span class="typed">${token.name()}</span><div class="small muted id nowrap">${token.id()}</div></th>
                  <td>${Figures.words(token.role().id())}<div class="small muted">${String.join(", ", token.tables())}</div></td>
                  <td class="nowrap">${token.person()}</td>
                  <td class="nowrap">${frame.times().date(token.issuedAt())}</td>
                  <td>
                    @template.platform.badge(tone = works ? "good" : "plain", text = works ? "In use" : token.revokedAt() != null ? "Revoked" : "Expired")
                    @if(works && token.expiresAt() != null)<div class="small muted">until ${frame.times().full(token.expiresAt())}</div>@endif
                  </td>
                  <td class="num">
                    @if(works)
                      <details>
                        <summary aria-label="Revoke ${token.name()}">Revoke</summary>
                        <form method="post" action="/admin/tokens/${token.id()}/revoke">@template.platform.csrf(frame)<button class="danger small">Revoke for good</button></form>
                      </details>
                    @endif
                  </td>
                </tr>
              @endfor
            </tbody>
          </table>
        </div>
      @endif
    </section>
    @template.app.admin.part.form(frame = frame, title = "Issue a token", action = "/admin/tokens", button = "Issue the token", content = @`
      @template.platform.errors(form)
      @template.platform.field(form = form, name = "name", label = "Name", required = true, hint = "What will use it, as in Pit 2 shuffler.")
      @template.platform.select(form = form, name = "role", label = "Role", choices = SelectOption.among(List.of(Role.values()), Role::id, role -> Figures.words(role.id())))
      @template.platform.field(form = form, name = "tables", label = "Tables", placeholder = "any", hint = "For the role Table, as in T07, T08.")
      @template.platform.select(form = form, name = "user", label = "Counts as", blank = "You", choices = SelectOption.among(users, User::id, User::id), hint = "It is revoked when this person is disabled.")
      @template.platform.field(form = form, name = "expiresAt", label = "Last gaming day", type = "date", hint = "Leave it empty for no end.")
    `)
  </div>
`)
