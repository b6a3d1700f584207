@import java.util.List
@import org.pitledger.service.names.OfferedNames
@import org.pitledger.service.platform.pages.Form
@param Form form
@param OfferedNames names
<div class="fields">
  @template.platform.suggesting(form = form, name = "table", label = "Table", suggestions = names.tables())
  @template.platform.suggesting(form = form, name = "game", label = "Game", suggestions = names.games())
  @template.platform.suggesting(form = form, name = "shift", label = "Shift", suggestions = List.of("day", "swing", "grave"))
</div>
<div class="fields">
  @template.platform.field(form = form, name = "day", label = "Gaming day", type = "date", required = true)
  @template.platform.field(form = form, name = "opened", label = "Opened at", placeholder = "now", hint = "As in 14:00")
  @template.platform.field(form = form, name = "opener", label = "Opener", type = "dollars", required = true, hint = "The chips in the rack")
</div>
@template.platform.tick(form = form, name = "allHands", label = "The table sends every hand", hint = "Any win that its hands do not account for is then a finding.")
