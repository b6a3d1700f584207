@import java.util.List
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Link
@param Link page
@param String current
@param List<SelectOption> statuses
<nav class="tabs" aria-label="Status">
  @for(SelectOption status : statuses)
    <a href="${page.with("status", status.value()).href()}" aria-current="${status.value().equals(current) ? "page" : null}">${status.label()}</a>
  @endfor
</nav>
