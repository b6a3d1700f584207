@import org.pitledger.rules.PlayedHand
@import org.pitledger.service.rounds.felt.CardFace
@import org.pitledger.service.rounds.felt.CardFan
@param CardFan fan
@param int room
@param PlayedHand hand = null
@for(int index = 0; index < fan.cards().size(); index++)
  !{CardFan.Laid laid = fan.cards().get(index); CardFace face = new CardFace(laid.card());}
  <g transform="translate(${fan.x(index, room)})" data-from="${laid.dealt()}">
    <g class="card${hand == null ? "" : hand.cards().contains(laid.card()) ? " plays" : " idle"}">
      <rect class="cast" x="-31.5" y="-41" width="62" height="86" rx="6"></rect>
      @if(laid.turned() == null || laid.turned() > laid.dealt())
        <use class="back" href="#back" data-until="${laid.turned()}" hidden="${laid.turned() != null}"></use>
      @endif
      @if(laid.turned() != null)
        <g class="face ${face.suit()}" data-from="${laid.turned()}" data-card="${laid.card().toString()}">@template.rounds.felt.face(face)</g>
      @endif
    </g>
  </g>
@endfor
