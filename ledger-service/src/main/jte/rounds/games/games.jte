@import org.pitledger.rules.Games
@param org.pitledger.service.platform.pages.Frame frame
@param java.util.List<org.pitledger.rules.odds.WagerOdds> odds
@template.platform.page(frame = frame, title = "Games", lead = @`Each edge is an exact count of every deal. A main game's is a share of the Ante, under best play.`, content = @`
  @template.rounds.games.tabs()
  @for(var game : Games.all())@template.rounds.games.warning(game.id())@endfor
  <div class="columns">
    @for(var game : Games.all())
      @template.rounds.games.edges(game.name(), odds.stream().filter(wager -> wager.game().equals(game)).toList())
    @endfor
  </div>
`)
