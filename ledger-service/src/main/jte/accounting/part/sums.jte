@import org.pitledger.service.console.accounting.ShiftFigure
@import org.pitledger.service.console.accounting.ShiftGroup
@import org.pitledger.service.console.accounting.Words
@param ShiftGroup shifts
@template.accounting.part.cell(cents = shifts.sum(ShiftFigure.DROP))
@template.accounting.part.cell(cents = shifts.sum(ShiftFigure.COUNTED))
<td class="num">${Words.percent(shifts.holdPercent())}</td>
