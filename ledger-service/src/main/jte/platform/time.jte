@param org.pitledger.service.platform.pages.Frame frame
@param java.time.Instant at
@param boolean dated = true
<time datetime="${at.toString()}" title="${frame.times().full(at)}">@if(dated)<span class="muted">${frame.times().date(at)}</span> @endif${frame.times().clock(at)}</time>