@import org.pitledger.rules.PlayedHand
@import org.pitledger.service.rounds.felt.Felt
@import org.pitledger.service.rounds.felt.FeltSeat
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Link
@param Felt felt
@param int focus
@param Link page = null
<%-- Drawn as the round ends. A part is on the table from its step "data-from", and before its step "data-until". --%>
!{var game = felt.replay().game(); var limits = felt.replay().opened().limits();}
!{PlayedHand dealers = felt.replay().dealerHand().orElse(null);}
<svg class="felt ruled ${game.id()}" viewBox="0 0 1000 620" role="group" aria-label="The table" data-showdown="${felt.showdown()}">
  @template.rounds.felt.defs()
  <use href="#tabletop" fill="url(#cloth)"></use>
  <use href="#tabletop" fill="url(#weave)" stroke="#0004" stroke-width="40" clip-path="url(#inside)"></use>
  <clipPath id="inside"><use href="#tabletop"></use></clipPath>
  <use href="#tabletop" fill="none" stroke="#b08d4a" stroke-width="27"></use>
  <use href="#tabletop" fill="none" stroke="url(#leather)" stroke-width="24"></use>

  <text class="title" x="52" y="70">${game.name()}</text>
  <text class="print left" x="52" y="92">Dealer qualifies with</text>
  <text class="print left" x="52" y="109">${game.qualifier()} or better</text>
  !{int dealt = game.dealerCards() + game.boardCards(); int playing = game.setsHands() ? 2 : 5;}
  @if(playing < dealt)<text class="print left" x="52" y="132">Best ${playing} of ${dealt} cards</text>@endif
  @if(limits.minCents() != null && limits.maxCents() != null)
    <text class="title right" x="948" y="70">${Figures.brief(limits.minCents())} to ${Figures.brief(limits.maxCents())}</text>
  @endif
  @if(limits.payoutCapCents() != null)
    <text class="print right" x="948" y="92">Payout limit ${Figures.brief(limits.payoutCapCents())}</text>
  @endif

  <g class="dealer" transform="translate(500 ${game.hasBoard() ? 94 : 112}) scale(${game.hasBoard() ? "1.05" : "1.18"})">
    @for(int place = 0; place < felt.dealer().due(); place++)
      <rect class="ring" x="${felt.dealer().x(place, 390) - 29}" y="-41" width="58" height="82" rx="5"></rect>
    @endfor
    @template.rounds.felt.fan(fan = felt.dealer(), room = 390, hand = dealers)
    <text class="name" y="64" data-until="${dealers == null ? null : Integer.valueOf(felt.showdown())}" hidden="${dealers != null}">Dealer</text>
    @if(dealers != null)
      <text class="name" y="64" data-from="${felt.showdown()}">Dealer <tspan class="holding">${Felt.caption(dealers)}</tspan></text>
    @endif
  </g>
  @if(game.hasBoard())
    !{PlayedHand onBoard = felt.seat(focus).map(FeltSeat::hand).orElse(null);}
    <g class="board" transform="translate(500 228) scale(1.05)">
      @for(int place = 0; place < felt.board().due(); place++)
        <rect class="ring" x="${felt.board().x(place, 390) - 29}" y="-41" width="58" height="82" rx="5"></rect>
      @endfor
      @template.rounds.felt.fan(fan = felt.board(), room = 390, hand = onBoard)
      @if(onBoard != null)
        <g data-from="${felt.showdown()}"><text class="print left" x="140" y="-6">Marked for</text><text class="print left" x="140" y="11">seat ${focus}</text></g>
      @endif
    </g>
  @endif
  @if(!felt.burnt().cards().isEmpty())
    <g transform="translate(716 76)" data-from="${felt.burnt().cards().get(0).dealt()}">
      <g transform="scale(.6)">@template.rounds.felt.fan(fan = felt.burnt(), room = 126)</g>
      <text class="print" y="43">Burnt</text>
    </g>
  @endif

  @for(FeltSeat seat : felt.seats())
    <g class="seat${seat.number() == focus ? " focus" : ""}${seat.isMispaid() ? " mispaid" : ""}" transform="${felt.transform(seat)}" data-seat="${seat.number()}">
      @if(page == null)
        @template.rounds.felt.seat(felt, seat)
      @else
        <a href="${page.with("seat", seat.number()).href()}" aria-label="Seat ${seat.number()}">@template.rounds.felt.seat(felt, seat)</a>
      @endif
    </g>
  @endfor
</svg>
