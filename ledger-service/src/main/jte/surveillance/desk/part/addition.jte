@import java.util.List
@import org.pitledger.service.surveillance.desk.Addition
@import org.pitledger.service.surveillance.desk.Detail
@import org.pitledger.service.surveillance.desk.Exhibit
@import org.pitledger.service.platform.pages.Choice
@import org.pitledger.service.platform.pages.Form
@param Form form
@param Exhibit exhibit
@param List<Choice> wagers
<%-- The style sheet shows only the fields that the chosen option asks for. --%>
!{List<Addition> additions = Addition.to(exhibit.about());}
<section class="panel panel-body fields addition">
  @template.platform.labelled(form = form, name = Addition.FIELD, label = "Add what was left out", hint = null, size = "wide", control = @`
    <select id="${Addition.FIELD}" name="${Addition.FIELD}">
      <option value="">Nothing</option>
      @for(Addition addition : additions)
        <option value="${addition.name()}" selected="${addition.name().equals(form.text(Addition.FIELD))}"
                data-asks="after@for(Detail detail : addition.details()) ${detail.key()}@endfor">${addition.label()}</option>
      @endfor
    </select>
  `)
  @for(Detail detail : additions.stream().flatMap(addition -> addition.details().stream()).distinct().sorted().toList())
    @if(detail == Detail.WAGER)
      @template.platform.select(form = form, name = Addition.field(detail), label = detail.label(), choices = wagers, size = "asked " + detail.key())
    @else
      @template.platform.field(form = form, name = Addition.field(detail), label = detail.label(), type = detail.isMoney() ? "dollars" : "text", size = "asked " + detail.key())
    @endif
  @endfor
  @template.platform.field(form = form, name = Addition.FIELD + "-after", label = "After step", placeholder = "Its usual place", size = "asked after")
</section>
