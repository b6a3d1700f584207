@import org.pitledger.service.platform.pages.Link
@param Link page
@param String next
@if(next != null)
  <p class="panel-foot"><a href="${page.with("cursor", next).href()}">Older</a></p>
@endif
