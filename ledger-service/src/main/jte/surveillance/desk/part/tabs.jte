@import java.util.List
@import org.pitledger.service.platform.pages.Choice
@import org.pitledger.service.platform.pages.Link
@param Link page
@param String current
@param List<Choice> statuses
<nav class="tabs" aria-label="Status">
  @for(Choice status : statuses)
    <a href="${page.with("status", status.value()).href()}" aria-current="${status.value().equals(current) ? "page" : null}">${status.label()}</a>
  @endfor
</nav>
