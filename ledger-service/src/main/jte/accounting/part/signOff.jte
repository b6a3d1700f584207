@import java.util.List
@import org.pitledger.books.reports.MasterGameReport
@import org.pitledger.books.reports.SignOff
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.StatusBadge
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.requests.Role
@param Frame frame
@param Form form
@param MasterGameReport report
@param ShiftGroup shifts
@param long asOf
!{List<SignOff> signings = report.signOffs(); SignOff last = signings.isEmpty() ? null : signings.get(signings.size() - 1); StatusBadge status = StatusBadge.onSignings(signings);}
<section class="panel sign-off ${last == null ? "screen-only" : ""}">
  <div class="panel-body">
    @template.platform.errors(form)
    <p>
      @template.platform.badge(status.tone(), status.title())
      @for(SignOff signing : signings)
        Signed off by ${signing.signedBy()} on ${frame.times().full(signing.signedAt())}@if(!shifts.hasBlindCount()), at a counted win of ${AccountingWording.dollars(signing.signed().countedWinCents())}@endif.
      @endfor
      @if(last == null)
        ${Figures.count(shifts.shifts().size(), "shift")}: ${shifts.withFindings().size()} with findings, and ${shifts.uncounted()} not yet counted.
        Signing pins these totals, and whatever comes later shows as a late change.
      @endif
    </p>
    @if(last != null && last.hasLateChanges())
      @template.accounting.part.lateChanges(signing = last, shifts = shifts)
    @endif
    @if(shifts.hasBlindCount())
      <p>You can sign this day once its second count is made. <a class="screen-only" href="/accounting/counts">Go to the count room</a></p>
    @elseif((last == null || last.hasLateChanges()) && frame.caller().has(Role.ACCOUNTING) && !report.day().isAfter(frame.times().today()))
      @for(var shift : shifts.shifts())
        @if(shift.countsDisagree())
          @template.platform.notice(tone = "warn", content = @`The counts of ${shift.table()} ${shift.shift()} disagree, and signing now pins the last of them, ${AccountingWording.dollars(shift.dropCents())}. <a href="${ReportLinks.count(shift.stream())}">Count it again</a>`)
        @endif
      @endfor
      <form class="actions" method="post" action="${ReportLinks.day(report.day())}/sign-off">
        @template.platform.csrf(frame)
        <input type="hidden" name="asOf" value="${asOf}">
        <button class="primary">${last == null ? "Sign off the day" : "Sign off again"}</button>
        @template.platform.tick(form = form, name = "reviewed", label = shifts.disagreeing() == 0 ? "I have read this report" : "I have read this report, and sign it although counts disagree")
      </form>
    @endif
  </div>
</section>
