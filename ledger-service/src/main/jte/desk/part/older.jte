@import org.pitledger.service.console.shell.Link
@param Link page
@param String next
@if(next != null)
  <p class="panel-foot"><a href="${page.with("cursor", next).href()}">Older</a></p>
@endif
