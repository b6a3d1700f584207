@import java.util.List
@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@import org.pitledger.service.surveillance.patterns.DealerPattern
@import org.pitledger.service.surveillance.patterns.PairPattern
@import org.pitledger.service.surveillance.patterns.Patterns
@param Frame frame
@param Form form
@param Patterns.Pairs pairs
@param long leads
@param List<PairPattern> shown
@param List<DealerPattern> dealers
!{Link behind = form.link("/patterns/rounds", List.of("from", "to"));}
!{double worst = dealers.stream().mapToDouble(dealer -> dealer.errorPercent().doubleValue()).max().orElse(0);}
@template.platform.page(frame = frame, title = "Patterns", styles = List.of("desk"),
  lead = @`Errors added up. These are leads, not accusations: look at the hands behind each.`, content = @`
  <form class="fields days" action="/patterns" aria-label="Gaming days">
    @template.platform.field(form = form, name = "from", label = "First gaming day", type = "date")
    @template.platform.field(form = form, name = "to", label = "Last gaming day", type = "date")
    <button>Show</button>
  </form>
  @if(dealers.isEmpty())
    <section class="panel">
      @template.platform.empty(icon = "pattern", title = "No hand was dealt on these days", content = @`Choose others, or <a href="/patterns?from=">look at every day</a>.`)
    </section>
  @else
    <section class="panel">
      <div class="panel-head">
        <h2>Dealer and player</h2>
        <p>${leads == 0 ? "No lead" : Figures.count(leads, "lead")} among ${Figures.count(pairs.pairsLookedAt(), "pair")}</p>
      </div>
      @if(!shown.isEmpty())
        <table>
          <thead>
            <tr><th>Pair</th><th class="num">Hands</th><th class="num">Hands overpaid</th><th class="num">Hands underpaid</th><th class="num">Net cost</th><th class="num">By chance</th></tr>
          </thead>
          <tbody>
            @for(PairPattern pair : shown)
              <tr class="${pair.raised() ? "marked warn" : null}">
                <th scope="row"><a class="row-link" href="${behind.with("dealer", pair.dealer()).with("player", pair.player()).href()}">${pair.dealer()} and ${pair.player()}</a></th>
                <td class="num">${Figures.count(pair.rounds())}</td>
                <td class="num">${Figures.count(pair.overpaidRounds())}</td>
                <td class="num">${Figures.count(pair.underpaidRounds())}</td>
                <td class="num">${Figures.dollars(pair.netCostCents().longValueExact())}</td>
                <td class="num">@if(pair.raised())@template.platform.badge("warn", "Lead") ${DeskWording.chance(pair.chance())}@else<span class="muted">${DeskWording.chance(pair.chance())}</span>@endif</td>
              </tr>
            @endfor
          </tbody>
        </table>
      @endif
      <p class="panel-foot">
        “By chance” is the most often that an honest floor with so many pairs would show one as lopsided.
        A pair is a lead at ${DeskWording.chance(pairs.falseAlarmRate())} or rarer.
      </p>
    </section>
    <section class="panel">
      <div class="panel-head"><h2>Dealers</h2><p>The costliest first, before any money was taken back or paid</p></div>
      <table>
        <thead>
          <tr><th>Dealer</th><th class="num">Hands</th><th class="num">Mispaid</th><th class="num">Error rate</th><th class="num">Overpaid</th><th class="num">Underpaid</th><th class="num">Net cost</th></tr>
        </thead>
        <tbody>
          @for(DealerPattern dealer : dealers)
            <tr>
              <th scope="row"><a class="row-link" href="${behind.with("dealer", dealer.dealer()).href()}">${dealer.dealer()}</a></th>
              <td class="num">${Figures.count(dealer.rounds())}</td>
              <td class="num">${Figures.count(dealer.mispaidRounds())}</td>
              <td class="num">
                <svg class="rate" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true"><rect height="1" width="${worst == 0 ? 0 : Math.round(100 * dealer.errorPercent().doubleValue() / worst)}"></rect></svg>
                ${Figures.percent(dealer.errorPercent(), 2)}
              </td>
              <td class="num">@template.platform.money(dealer.overpaidCents().longValueExact())</td>
              <td class="num">@template.platform.money(dealer.underpaidCents().longValueExact())</td>
              <td class="num"><strong>${Figures.dollars(dealer.netCostCents().longValueExact())}</strong></td>
            </tr>
          @endfor
        </tbody>
      </table>
    </section>
  @endif
`)
