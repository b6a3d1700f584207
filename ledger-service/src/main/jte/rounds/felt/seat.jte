@import org.pitledger.service.rounds.felt.Felt
@import org.pitledger.service.rounds.felt.FeltSeat
@import org.pitledger.service.rounds.felt.FeltSpot
@param Felt felt
@param FeltSeat seat
@for(FeltSpot spot : seat.spots())
  @template.rounds.felt.spot(spot)
@endfor
<g transform="translate(0 -69) scale(.95)">@template.rounds.felt.fan(fan = seat.cards(), room = felt.roomForCards(), hand = seat.folded() == null ? seat.hand() : null)</g>
<rect class="plate" x="-80" y="-22" width="160" height="44" rx="9"></rect>
<text class="name" y="-4">Seat ${seat.number()} <tspan>${seat.playerOnPlate()}</tspan></text>
@if(seat.folded() != null)
  <text class="holding folded" y="14" data-from="${seat.folded()}">Folded</text>
@elseif(seat.hand() != null)
  !{String caption = Felt.caption(seat.hand());}
  <text class="holding" y="14" data-from="${felt.showdown()}" textLength="${caption.length() > 22 ? "148" : null}" lengthAdjust="spacingAndGlyphs">${caption}</text>
@endif
