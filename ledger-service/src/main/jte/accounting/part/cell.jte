@import org.pitledger.service.console.accounting.Words
@param Number cents
@param boolean signed = false
@param String href = null
<td class="num">@if(href == null || cents == null)@template.part.money(Words.cents(cents), signed)@else<a href="${href}">@template.part.money(Words.cents(cents), signed)</a>@endif</td>
