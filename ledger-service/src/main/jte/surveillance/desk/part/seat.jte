@import org.pitledger.service.surveillance.desk.Exhibit
@import org.pitledger.service.platform.pages.Choice
@import org.pitledger.service.platform.pages.Form
@param Form form
@param Exhibit exhibit
@if(!exhibit.seats().isEmpty())
  @template.platform.select(form = form, name = "seat", label = "Seat", blank = "None", size = "narrow", choices = Choice.among(exhibit.seats(), String::valueOf, String::valueOf))
@elseif(exhibit.history().isRound())
  @template.platform.field(form = form, name = "seat", label = "Seat", size = "narrow")
@endif
