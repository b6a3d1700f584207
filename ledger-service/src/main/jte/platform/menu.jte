@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.MenuItem
@param Frame frame
<header class="rail">
  <a class="brand" href="/"><img src="/assets/logo.svg" alt="" width="26" height="26">Pit Ledger</a>
  @if(frame.mayOpen("/rounds"))
    <form class="quick-find" action="/rounds" role="search" aria-label="Quick search">
      <input id="quick-find" name="q" placeholder="table 7, 9:10, seat 3" aria-label="Find a hand" aria-keyshortcuts="/" autocomplete="off">
      <kbd aria-hidden="true">/</kbd>
    </form>
  @endif
  <nav class="menu" aria-label="Console">
    !{String group = "";}
    @for(MenuItem section : frame.menu())
      @if(!section.group().equals(group))
        !{group = section.group();}
        <span class="menu-group">${group}</span>
      @endif
      <a href="${section.path()}" aria-current="${section.holds(frame.path()) ? "page" : null}">@template.platform.icon(section.icon())${section.name()}</a>
    @endfor
  </nav>
  <div class="account">
    @if(frame.caller() != null)
      @if(frame.mayOpen("/password"))
        <a class="who" href="/password" title="Change your password">${frame.caller().name()}</a>
      @else
        <span class="who">${frame.caller().name()}</span>
      @endif
    @endif
    <button class="quiet" type="button" data-theme-switch aria-label="Switch between light and dark" title="Light or dark">@template.platform.icon("theme")</button>
    @if(frame.caller() != null)
      <form method="post" action="/sign-out">
        @template.platform.csrf(frame)
        <button class="quiet" aria-label="Sign out" title="Sign out">@template.platform.icon("leave")</button>
      </form>
    @endif
  </div>
</header>
