@import org.pitledger.service.console.desk.Exhibit
@import org.pitledger.service.console.shell.Frame
@import org.pitledger.service.console.shell.Link
@param Frame frame
@param Exhibit exhibit
@if(exhibit.history().isRound() && frame.mayOpen("/rounds/{id}"))
  <a class="button" href="${Link.toRound(exhibit.stream()).href()}">@template.part.icon("play")Replay the hand</a>
@elseif(exhibit.history().isShift() && frame.mayOpen("/accounting/shifts/{id}"))
  <a class="button" href="/accounting/shifts/${exhibit.stream()}">@template.part.icon("books")See the shift</a>
@endif
