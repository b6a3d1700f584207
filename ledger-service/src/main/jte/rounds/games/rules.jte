@param org.pitledger.rules.Game game
@if(game.id().equals("premium-holdem"))
  <p>A seat stakes an Ante and an equal X-tra Bonus. Each seat and the dealer get three cards, and the board four. Each side plays its best five of seven.</p>
  <p>Before the board is shown, a seat checks or bets Play at 3 times the Ante. A seat that checked then folds, or bets 1 or 2 times.</p>
  <dl class="facts">
    <dt>The seat wins</dt><dd>Play wins 1 to 1. The Ante wins 1 to 1 if the dealer qualifies, and otherwise pushes. The X-tra Bonus wins by its paytable, and otherwise pushes.</dd>
    <dt>A tie</dt><dd>All three push.</dd>
    <dt>The dealer wins</dt><dd>All three lose, whether or not the dealer qualifies.</dd>
  </dl>
@elseif(game.id().equals("open-stud"))
  <p>A seat stakes an Ante. The dealer takes six cards and shows them two at a time. After two, a seat may bet First 2, and after four, Next 2. After six it folds or bets Last 2. Each raise equals the Ante.</p>
  <p>Only then does the seat get its six cards. Each side plays its best five.</p>
  <dl class="facts">
    <dt>The seat wins</dt><dd>First 2 and Next 2 win 1 to 1. If the dealer qualifies, the Ante wins 1 to 1 and Last 2 by its paytable; otherwise both push.</dd>
    <dt>A tie</dt><dd>All four push.</dd>
    <dt>The dealer wins</dt><dd>The raises lose. The Ante loses if the dealer qualifies, and otherwise pushes.</dd>
  </dl>
@elseif(game.id().equals("two-card-poker"))
  <p>A seat stakes an Ante. Each seat and the dealer get four cards. A seat sets two, and folds or bets a Call equal to the Ante. The two that it sets bind it. The dealer plays the best two.</p>
  <p>Pairs rank highest, then straight flushes (suited neighbours, A-K down to A-2), then flushes, then high cards.</p>
  <dl class="facts">
    <dt>No qualifying hand</dt><dd>The Ante wins 1 to 1 and the Call pushes, whatever the seat holds.</dd>
    <dt>The seat wins</dt><dd>Both win 1 to 1.</dd>
    <dt>A tie</dt><dd>Both push.</dd>
    <dt>The dealer wins</dt><dd>Both lose.</dd>
  </dl>
@elseif(game.id().equals("five-card-pursuit"))
  <p>A seat stakes an Ante. Each seat and the dealer get five cards. A seat sets two of one suit as its flush, and folds or bets a Play equal to the Ante. The dealer plays the best two-card flush.</p>
  <p>Flushes rank by the higher card and then the lower, from A-K down to 3-2. A mini royal is A-K-Q of one suit.</p>
  <dl class="facts">
    <dt>No qualifying hand</dt><dd>The Ante wins 1 to 1 and the Play pushes, whatever the seat holds.</dd>
    <dt>The seat wins</dt><dd>The Ante wins 1 to 1, and the Play by its paytable.</dd>
    <dt>A tie</dt><dd>Both push.</dd>
    <dt>The dealer wins</dt><dd>Both lose.</dd>
  </dl>
@endif
<p><strong>The dealer qualifies with ${game.qualifier()} or better.</strong></p>
