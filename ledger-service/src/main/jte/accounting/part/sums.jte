@import org.pitledger.service.accounting.pages.ShiftFigure
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.Words
@param ShiftGroup shifts
@template.accounting.part.cell(cents = shifts.sum(ShiftFigure.DROP))
@template.accounting.part.cell(cents = shifts.sum(ShiftFigure.COUNTED))
<td class="num">${Words.percent(shifts.holdPercent())}</td>
