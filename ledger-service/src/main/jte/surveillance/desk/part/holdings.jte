@import java.util.List
@import org.pitledger.service.surveillance.desk.Exhibit
@import org.pitledger.service.platform.pages.Figures
@param List<Exhibit.Holding> holdings
<dl class="holdings">
  @for(Exhibit.Holding holding : holdings)
    <div>
      <dt>${holding.holder()}</dt>
      <dd class="dealt">@template.rounds.felt.cards(holding.cards())</dd>
      <dd class="small">${Figures.sentence(holding.hand())}</dd>
    </div>
  @endfor
</dl>
