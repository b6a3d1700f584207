@import org.pitledger.service.accounting.pages.ShiftFigure
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.AccountingWording
@param ShiftGroup shifts
@template.accounting.part.drop(cents = shifts.sum(ShiftFigure.DROP), disagrees = shifts.disagreeing() > 0)
@template.accounting.part.cell(cents = shifts.sum(ShiftFigure.COUNTED))
<td class="num">${AccountingWording.percent(shifts.holdPercent())}</td>
