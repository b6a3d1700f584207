@import java.util.List
@import org.pitledger.service.accounting.sheets.SheetReceipt
@param List<SheetReceipt.Change> changes
@for(SheetReceipt.Change change : changes)<div class="nowrap">${change.figure()}: ${change.was()} → <strong>${change.is()}</strong></div>@endfor
