@param org.pitledger.rules.Game current = null
<nav class="tabs" aria-label="Game">
  <a href="/games" aria-current="${current == null ? "page" : null}">All edges</a>
  @for(var game : org.pitledger.rules.Games.all())
    <a href="/games/${game.id()}" aria-current="${game.equals(current) ? "page" : null}">${game.name()}</a>
  @endfor
</nav>
