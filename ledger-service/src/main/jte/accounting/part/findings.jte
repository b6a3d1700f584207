@import org.pitledger.books.reports.DropAndHold
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.StatusBadge
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.AccountingWording
@param ShiftGroup shifts
@param int most = Integer.MAX_VALUE
<ul class="findings">
  @for(DropAndHold shift : shifts.withFindings().stream().limit(most).toList())
    <li>
      <p><a href="${ReportLinks.shift(shift.stream())}">${AccountingWording.shift(shift.table(), shift.shift())}</a> <span class="muted nowrap">${AccountingWording.weekday(shift.day())}</span></p>
      @for(StatusBadge remark : shifts.remarksOn(shift))
        <p class="small">@template.platform.badge(remark.tone(), remark.title()) ${remark.detail()}</p>
      @endfor
    </li>
  @endfor
</ul>
