@import org.pitledger.rules.Paytable
@import org.pitledger.rules.Wager
@import org.pitledger.service.platform.pages.Figures
@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.rules.Game game
@param java.util.List<org.pitledger.rules.odds.WagerOdds> odds
@template.platform.page(frame = frame, title = game.name(), lead = @`The rules by which the ledger settles it, version ${org.pitledger.rules.Games.RULES_VERSION}.`, actions = @`
  <button type="button" data-print>@template.platform.icon("print")Print</button>
  @if(frame.mayOpen("/check"))<a class="button" href="/check?game=${game.id()}">Check a hand</a>@endif
`, content = @`
  @template.rounds.games.tabs(game)
  @template.rounds.games.warning(game.id(), false)
  <div class="columns">
    <section class="panel">
      <div class="panel-head"><h2>Rules</h2></div>
      <div class="panel-body">
        @template.rounds.games.rules(game)
        <p>A fold loses every main wager. Side wagers stay live after it, and lose where no line pays. A wager is paid on its best line only.</p>
      </div>
    </section>
    <div class="stack">
      @template.rounds.games.edges("House edges", odds)
      @for(var wager : odds)
        @if(!wager.favoursThePlayer() && wager.note().isPresent())<p class="muted">${wager.note().get()}</p>@endif
      @endfor
    </div>
  </div>
  <div class="columns">
    @for(Wager wager : game.wagers().stream().filter(one -> !one.paytables().isEmpty()).toList())
      <section class="panel">
        <div class="panel-head"><h2>${wager.name()}</h2><p>By ${wager.goesBy()}</p></div>
        <table>
          <thead><tr><th>Hand</th>@for(Paytable table : wager.paytables())<th class="num">${table.name() == null ? "Pays" : "Paytable " + table.name()}</th>@endfor</tr></thead>
          <tbody>
            @for(var row : org.pitledger.service.rounds.games.PayRow.of(wager))
              <tr><td>${Figures.sentence(row.label())}</td>@for(String pays : row.pays())<td class="num">${pays}</td>@endfor</tr>
            @endfor
          </tbody>
        </table>
      </section>
    @endfor
  </div>
`)
