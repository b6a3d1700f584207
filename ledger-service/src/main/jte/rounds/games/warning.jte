@param String game
@param boolean linked = true
!{String warning = org.pitledger.books.accounts.Theory.warningFor(game).orElse(null);}
@if(warning != null)
  !{int firstSentence = warning.indexOf(". ") + 1;}
  <div class="notice bad">
    @template.platform.icon("warn")
    <p><strong>${warning.substring(0, firstSentence)}</strong>${warning.substring(firstSentence)} @if(linked)<a href="/games/${game}">See its odds</a>@endif</p>
  </div>
@endif
