@import org.pitledger.service.console.accounting.ShiftFigure
@import org.pitledger.service.console.accounting.ShiftGroup
@import org.pitledger.service.console.accounting.Words
@import org.pitledger.service.console.shell.Link
@param String label
@param ShiftGroup shifts
@param Link behind
<tr class="sum">
  <th scope="row" colspan="2"><a class="row-link" href="${behind.href()}">${label}</a></th>
  @for(ShiftFigure figure : ShiftFigure.CHIPS_AND_CASH)@template.accounting.part.cell(cents = shifts.sum(figure))@endfor
  <td class="num">${Words.percent(shifts.holdPercent())}</td>
</tr>
