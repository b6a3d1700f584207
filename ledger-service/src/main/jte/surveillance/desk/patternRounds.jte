@import java.util.List
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.surveillance.patterns.Patterns
@param Frame frame
@param Form form
@param Patterns.Rounds found
@template.platform.page(frame = frame, title = "Hands that " + form.text("dealer") + " mispaid" + (form.has("player") ? " to " + form.text("player") : ""), styles = List.of("desk"),
  lead = @`The latest first. Each opens its replay, with the times to match to video.`,
  actions = @`<a class="button" href="${form.link("/patterns", List.of("from", "to")).href()}">Back to patterns</a>`, content = @`
  <section class="panel sheet">
    @if(found.rows().isEmpty())
      @template.platform.empty(icon = "good", title = "There are none on these days", content = @`Go back to choose other days, or another dealer.`)
    @else
      <table>
        <thead><tr><th>Played</th><th>Table</th><th>Round</th><th class="num">Overpaid</th><th class="num">Underpaid</th></tr></thead>
        <tbody>
          @for(Patterns.MispaidRound round : found.rows())
            <tr>
              <td>@template.platform.time(frame, round.openedAt())</td>
              <td>${round.table()}</td>
              <td><a class="row-link" href="${Link.toRound(round.round()).href()}">${round.round()}</a></td>
              <td class="num">@template.platform.money(round.overpaidCents())</td>
              <td class="num">@template.platform.money(round.underpaidCents())</td>
            </tr>
          @endfor
        </tbody>
      </table>
      @template.surveillance.desk.part.older(form.link("/patterns/rounds", List.of("dealer", "player", "from", "to")), found.next())
    @endif
  </section>
`)
