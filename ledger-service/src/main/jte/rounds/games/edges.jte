@import org.pitledger.rules.odds.WagerOdds
@import org.pitledger.service.platform.pages.Figures
@param String title
@param java.util.List<WagerOdds> odds
<section class="panel">
  <div class="panel-head"><h2>${title}</h2></div>
  <table>
    <thead><tr><th>Wager</th><th class="num">House edge</th><th class="num">Printed</th><th class="num">Hit rate</th></tr></thead>
    <tbody>
      @for(WagerOdds wager : odds)
        <tr class="${wager.favoursThePlayer() ? "marked bad" : null}">
          <td>${wager.name()} ${wager.paytable()} @if(wager.favoursThePlayer())<strong class="toned">favours the player</strong>@endif</td>
          <td class="num"><strong>${Figures.percent(wager.houseEdgePercent(), 4)}</strong></td>
          <td class="num">@if(wager.differsFromPrinted())@template.platform.badge("warn", "Differs") @endif${wager.printedPercent().map(printed -> printed + "%").orElse("—")}</td>
          <td class="num">${Figures.percent(100 * wager.net().hitRate(), 2)}</td>
        </tr>
      @endfor
    </tbody>
  </table>
</section>
