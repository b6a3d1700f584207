@import org.pitledger.books.reports.DropAndHold
@import org.pitledger.service.console.accounting.Links
@import org.pitledger.service.console.accounting.Remark
@import org.pitledger.service.console.accounting.ShiftGroup
@import org.pitledger.service.console.accounting.Words
@param ShiftGroup shifts
@param int most = Integer.MAX_VALUE
<ul class="findings">
  @for(DropAndHold shift : shifts.withFindings().stream().limit(most).toList())
    <li>
      <p><a href="${Links.shift(shift.stream())}">${Words.shift(shift.table(), shift.shift())}</a> <span class="muted nowrap">${Words.weekday(shift.day())}</span></p>
      @for(Remark remark : shifts.remarksOn(shift))
        <p class="small">@template.part.badge(remark.tone(), remark.title()) ${remark.detail()}</p>
      @endfor
    </li>
  @endfor
</ul>
