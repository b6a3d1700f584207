@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@param Form form
@param SubjectView subjectView
@if(!subjectView.seats().isEmpty())
  @template.platform.select(form = form, name = "seat", label = "Seat", blank = "None", size = "narrow", choices = SelectOption.among(subjectView.seats(), String::valueOf, String::valueOf))
@elseif(subjectView.history().isRound())
  @template.platform.field(form = form, name = "seat", label = "Seat", size = "narrow")
@endif
