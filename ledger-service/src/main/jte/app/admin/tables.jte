@import java.util.List
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.rounds.postings.Posting
@param Frame frame
@param Form form
@param List<Posting> postings
@param org.pitledger.service.names.OfferedNames names
@template.app.admin.part.page(frame = frame, title = "Signs", tab = "/tables", lead = @`What each table has on its sign. A round that claims anything else becomes an exception.`, content = @`
  <div class="with-aside">
    <section class="panel">
      @if(postings.isEmpty())
        @template.platform.empty(icon = "floor", title = "No table has a sign", content = @`Post each table's game, paytables and limits, so that its rounds are held to them.`)
      @else
        @template.app.admin.part.postings(frame = frame, postings = postings)
      @endif
    </section>
    <form class="panel" action="/admin/tables/sign">
      <header class="panel-head"><h2>Post a sign</h2></header>
      <div class="panel-body">
        @template.platform.errors(form)
        @template.platform.suggesting(form = form, name = "table", label = "Table", suggestions = names.tables())
        @template.platform.suggesting(form = form, name = "game", label = "Game", suggestions = names.games())
        <div class="actions"><button class="primary">Next: paytables and limits</button></div>
      </div>
    </form>
  </div>
`)
