@import org.pitledger.schemas.events.Card
@import org.pitledger.service.rounds.felt.CardFace
@param java.util.List<Card> cards
<span class="cards">@for(Card card : cards)!{CardFace face = new CardFace(card);}<span class="${card.isSeen() ? face.suit() : "unknown"}">${face.text()}</span> @endfor</span>
