@import org.pitledger.rules.Wager
@import org.pitledger.service.platform.pages.SelectOption
@param org.pitledger.service.platform.pages.Form form
@param org.pitledger.rules.Game game
<div class="stakes">
  <div class="heads" aria-hidden="true"><span>Wager</span><span>Stake</span><span>Paid, or minus if taken</span></div>
  @for(Wager wager : game.wagers())
    <div>
      <strong>${wager.name()}</strong>
      @template.platform.field(form = form, name = "stake-" + wager.id(), label = wager.name() + " stake", type = "dollars")
      @template.platform.field(form = form, name = "paid-" + wager.id(), label = wager.name() + " paid", type = "dollars")
      @if(!wager.paytableNames().isEmpty())
        @template.platform.select(form = form, name = "paytable-" + wager.id(), label = wager.name() + " paytable", choices = SelectOption.among(wager.paytableNames(), name -> name, name -> "Paytable " + name), blank = "Paytable?")
      @endif
    </div>
  @endfor
</div>
