@import java.util.List
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.platform.pages.Figures
@param List<SubjectView.Holding> holdings
<dl class="holdings">
  @for(SubjectView.Holding holding : holdings)
    <div>
      <dt>${holding.holder()}</dt>
      <dd class="dealt">@template.rounds.felt.cards(holding.cards())</dd>
      <dd class="small">${Figures.sentence(holding.hand())}</dd>
    </div>
  @endfor
</dl>
