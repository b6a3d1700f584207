@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.service.platform.pages.Form form
@param boolean signedOut
@param boolean newPassword
@param java.util.Optional<String> provider
@template.platform.document(frame = frame, title = "Sign in", styles = java.util.List.of("entry"), content = @`
  <main class="entry">
    <header>
      <img src="/assets/logo.svg" alt="" width="52" height="52">
      <h1>Pit Ledger</h1>
      <p class="lead">Every hand, and what it was owed.</p>
    </header>
    <form class="panel panel-body" method="post" action="/sign-in">
      @template.platform.csrf(frame)
      @template.platform.errors(form)
      @if(signedOut)@template.platform.notice(tone = "good", content = @`You are signed out.`)@endif
      @if(newPassword)@template.platform.notice(tone = "good", content = @`Your password is changed. Sign in with the new one.`)@endif
      @template.platform.field(form = form, name = "username", label = "Username", autocomplete = "username", required = true, autofocus = !form.has("username"))
      @template.platform.field(form = form, name = "password", label = "Password", type = "password", autocomplete = "current-password", required = true, autofocus = form.has("username"))
      <button class="primary">Sign in</button>
      @if(provider.isPresent())<a class="button" href="${provider.get()}">Use your company account</a>@endif
    </form>
    <p class="hint">First time here? Sign in as <code>owner</code>. The password is in the file <code>owner.token</code>, in the ledger's data folder.</p>
  </main>
`)
