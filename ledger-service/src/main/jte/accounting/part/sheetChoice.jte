@import org.pitledger.service.accounting.pages.SheetWording
@import org.pitledger.service.accounting.sheets.SheetGrid
@param SheetGrid.Control control
@param String label = null
<%-- One choice about how the sheet is read. The page's script collects them by data-choice. --%>
!{String name = label == null ? control.label() : label; String look = control.inDoubt() ? "doubted" : control.chosen().isEmpty() ? null : "chosen";}
@if(control.options().isEmpty())
  <input type="text" class="${look}" data-choice="${control.key()}" aria-label="${name}" value="${control.chosen()}" maxlength="100" autocomplete="off">
@else
  <select class="${look}" data-choice="${control.key()}" aria-label="${name}">
    <option value="automatic">${!control.chosen().isEmpty() ? "Automatic" : control.inDoubt() ? "Choose…" : control.takenFor()}</option>
    @for(String option : control.options())
      <option value="${option}" selected="${option.equals(control.chosen())}">${SheetWording.option(control.key(), option)}</option>
    @endfor
  </select>
@endif
