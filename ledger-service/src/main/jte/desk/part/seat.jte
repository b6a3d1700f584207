@import org.pitledger.service.console.desk.Exhibit
@import org.pitledger.service.console.shell.Choice
@import org.pitledger.service.console.shell.Form
@param Form form
@param Exhibit exhibit
@if(!exhibit.seats().isEmpty())
  @template.part.select(form = form, name = "seat", label = "Seat", blank = "None", size = "narrow", choices = Choice.among(exhibit.seats(), String::valueOf, String::valueOf))
@elseif(exhibit.history().isRound())
  @template.part.field(form = form, name = "seat", label = "Seat", size = "narrow")
@endif
