@import java.util.List
@import org.pitledger.service.console.desk.Exhibit
@import org.pitledger.service.console.shell.Figures
@param List<Exhibit.Holding> holdings
<dl class="holdings">
  @for(Exhibit.Holding holding : holdings)
    <div>
      <dt>${holding.holder()}</dt>
      <dd class="dealt">@template.part.cards(holding.cards())</dd>
      <dd class="small">${Figures.sentence(holding.hand())}</dd>
    </div>
  @endfor
</dl>
