@import org.pitledger.service.accounting.pages.ShiftFigure
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.platform.pages.Link
@param String label
@param ShiftGroup shifts
@param Link behind
<tr class="sum">
  <th scope="row" colspan="2"><a class="row-link" href="${behind.href()}">${label}</a></th>
  @for(ShiftFigure figure : ShiftFigure.CHIPS_AND_CASH)@template.accounting.part.drop(cents = shifts.sum(figure), disagrees = figure == ShiftFigure.DROP && shifts.disagreeing() > 0)@endfor
  <td class="num">${AccountingWording.percent(shifts.holdPercent())}</td>
</tr>
