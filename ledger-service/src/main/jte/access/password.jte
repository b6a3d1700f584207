@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.service.platform.pages.Form form
@param boolean keptHere
@template.platform.page(frame = frame, title = "Your password", styles = java.util.List.of("entry"), content = @`
  @if(keptHere)
    <form class="panel panel-body password" method="post" action="/password">
      @template.platform.csrf(frame)
      @template.platform.errors(form)
      @template.platform.field(form = form, name = "current", label = "Present password", type = "password", autocomplete = "current-password", required = true, autofocus = true)
      @template.platform.field(form = form, name = "password", label = "New password", type = "password", autocomplete = "new-password", required = true, hint = "A few unrelated words make a good one.")
      @template.platform.field(form = form, name = "again", label = "New password again", type = "password", autocomplete = "new-password", required = true)
      <button class="primary">Change it and sign out</button>
    </form>
  @else
    <section class="panel">
      @template.platform.empty(icon = "lock", title = "This account's password is not kept here", content = @`The owner signs in with a token, and a company account with its own provider.`)
    </section>
  @endif
`)
