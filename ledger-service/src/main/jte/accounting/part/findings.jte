@import org.pitledger.books.reports.DropAndHold
@import org.pitledger.service.accounting.pages.Links
@import org.pitledger.service.accounting.pages.Remark
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.Words
@param ShiftGroup shifts
@param int most = Integer.MAX_VALUE
<ul class="findings">
  @for(DropAndHold shift : shifts.withFindings().stream().limit(most).toList())
    <li>
      <p><a href="${Links.shift(shift.stream())}">${Words.shift(shift.table(), shift.shift())}</a> <span class="muted nowrap">${Words.weekday(shift.day())}</span></p>
      @for(Remark remark : shifts.remarksOn(shift))
        <p class="small">@template.platform.badge(remark.tone(), remark.title()) ${remark.detail()}</p>
      @endfor
    </li>
  @endfor
</ul>
