@import java.util.List
@import org.pitledger.service.accounting.pages.RoomChoices
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param RoomChoices room
@template.accounting.part.page(frame = frame, title = "Open a shift", tab = "/counts", lead = @`Its fills, credits and closer follow on the shift's own page.`, content = @`
  <form class="panel slim" method="post" action="/accounting/opener">
    <div class="panel-body">
      @template.platform.errors(form)
      @template.platform.csrf(frame)
      @template.platform.once(form)
      <div class="fields">
        @template.platform.suggesting(form = form, name = "table", label = "Table", suggestions = room.tables())
        @template.platform.suggesting(form = form, name = "game", label = "Game", suggestions = room.games().stream().map(Figures::game).toList())
        @template.platform.suggesting(form = form, name = "shift", label = "Shift", suggestions = List.of("day", "swing", "grave"))
      </div>
      <div class="fields">
        @template.platform.field(form = form, name = "day", label = "Gaming day", type = "date", required = true)
        @template.platform.field(form = form, name = "opened", label = "Opened at", placeholder = "now", hint = "As in 14:00")
        @template.platform.field(form = form, name = "opener", label = "Opener", type = "dollars", required = true, hint = "The chips in the rack")
      </div>
      @template.platform.tick(form = form, name = "allHands", label = "The table sends every hand", hint = "Any win that its hands do not account for is then a finding.")
      <div class="actions"><button class="primary">Open the shift</button></div>
    </div>
  </form>
`)
