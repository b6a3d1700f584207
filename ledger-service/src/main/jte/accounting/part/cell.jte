@import org.pitledger.service.accounting.pages.Words
@param Number cents
@param boolean signed = false
@param String href = null
<td class="num">@if(href == null || cents == null)@template.platform.money(Words.cents(cents), signed)@else<a href="${href}">@template.platform.money(Words.cents(cents), signed)</a>@endif</td>
