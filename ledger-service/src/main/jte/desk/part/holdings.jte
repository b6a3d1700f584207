@import java.util.List
@import org.pitledger.schemas.events.Card
@import org.pitledger.service.console.desk.Exhibit
@import org.pitledger.service.console.desk.Words
@import org.pitledger.service.console.shell.Figures
@param List<Exhibit.Holding> holdings
<dl class="holdings">
  @for(Exhibit.Holding holding : holdings)
    <div>
      <dt>${holding.holder()}</dt>
      <dd class="pips">@for(Card card : holding.cards())<span class="pip${Words.isRed(card) ? " red" : ""}">${Words.card(card)}</span> @endfor</dd>
      <dd class="small">${Figures.sentence(holding.hand())}</dd>
    </div>
  @endfor
</dl>
