@import org.pitledger.schemas.events.Card
@import org.pitledger.service.rounds.felt.CardFace
@param org.pitledger.service.platform.pages.Form form
@param org.pitledger.rules.Game game
<div class="fields places">
  <div data-cards="${game.seatCards()}">@template.platform.field(form = form, name = "cards", label = "Seat's " + game.seatCards() + " cards", placeholder = "as in Ks Td 5c", autofocus = !form.has("cards"))</div>
  @if(game.hasBoard())
    <div data-cards="${game.boardCards()}">@template.platform.field(form = form, name = "board", label = "Board's " + game.boardCards() + " cards")</div>
  @endif
  <div data-cards="${game.dealerCards()}">@template.platform.field(form = form, name = "dealer-cards", label = "Dealer's " + game.dealerCards() + " cards")</div>
  @if(game.setsHands())
    <div data-cards="2" data-chosen>@template.platform.field(form = form, name = "set", label = "The 2 that the seat set", placeholder = "its best two")</div>
  @endif
</div>
<div class="deck" role="group" aria-label="The deck">
  @for(int suit = 3; suit >= 0; suit--)
    @for(int rank = 12; rank >= 0; rank--)
      !{CardFace face = new CardFace(Card.deck().get(4 * rank + suit));}
      <button class="${face.suit()}" type="button" tabindex="-1" value="${face.card().toString()}" aria-pressed="false">${face.text()}</button>
    @endfor
  @endfor
</div>
