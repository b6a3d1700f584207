@import java.util.List
@import org.pitledger.service.console.accounting.Room
@import org.pitledger.service.console.shell.Figures
@import org.pitledger.service.console.shell.Form
@import org.pitledger.service.console.shell.Frame
@param Frame frame
@param Form form
@param Room room
@template.accounting.part.page(frame = frame, title = "Open a shift", tab = "/counts", lead = @`Its fills, credits and closer follow on the shift's own page.`, content = @`
  <form class="panel slim" method="post" action="/accounting/opener">
    <div class="panel-body">
      @template.part.errors(form)
      @template.part.csrf(frame)
      @template.part.once(form)
      <div class="fields">
        @template.part.suggesting(form = form, name = "table", label = "Table", suggestions = room.tables())
        @template.part.suggesting(form = form, name = "game", label = "Game", suggestions = room.games().stream().map(Figures::game).toList())
        @template.part.suggesting(form = form, name = "shift", label = "Shift", suggestions = List.of("day", "swing", "grave"))
      </div>
      <div class="fields">
        @template.part.field(form = form, name = "day", label = "Gaming day", type = "date", required = true)
        @template.part.field(form = form, name = "opened", label = "Opened at", placeholder = "now", hint = "As in 14:00")
        @template.part.field(form = form, name = "opener", label = "Opener", type = "dollars", required = true, hint = "The chips in the rack")
      </div>
      @template.part.tick(form = form, name = "allHands", label = "The table sends every hand", hint = "Any win that its hands do not account for is then a finding.")
      <div class="actions"><button class="primary">Open the shift</button></div>
    </div>
  </form>
`)
