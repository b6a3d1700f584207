@import org.pitledger.service.accounting.pages.AccountingWording
@param Number cents
@param boolean signed = false
@param String href = null
<td class="num">@if(href == null || cents == null)@template.platform.money(AccountingWording.cents(cents), signed)@else<a href="${href}">@template.platform.money(AccountingWording.cents(cents), signed)</a>@endif</td>
