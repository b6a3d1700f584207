@import org.pitledger.service.accounting.pages.AccountingWording
@param Number cents
@param boolean disagrees
@param boolean signed = false
<%-- A cell for an amount, with a mark where it rests on a drop whose counts disagree. --%>
<td class="num">@template.platform.money(AccountingWording.cents(cents), signed)@if(disagrees)<small class="toned warn disagrees">counts disagree</small>@endif</td>
