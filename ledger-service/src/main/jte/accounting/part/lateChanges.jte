@import java.math.BigInteger
@import java.util.List
@import org.pitledger.books.reports.SignOff
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.accounting.pages.ShiftGroup
@import org.pitledger.service.accounting.pages.AccountingWording
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Link
@param SignOff signing
@param ShiftGroup shifts
!{int most = 20; List<String> streams = signing.lateStreams();}
<h2>Late changes</h2>
@if(signing.lateChanges().isEmpty())
  <p>No signed total has moved.</p>
@else
  <table class="figures late">
    <thead><tr><th scope="col">Figure</th><th scope="col" class="num">Signed</th><th scope="col" class="num">Now</th><th scope="col" class="num">Change</th></tr></thead>
    <tbody>
      @for(SignOff.LateChange change : signing.lateChanges())
        !{BigInteger moved = change.current().subtract(change.signed());}
        <tr>
          <th scope="row">${AccountingWording.figure(change)}</th>
          <td class="num">${AccountingWording.value(change, change.signed())}</td>
          <td class="num">${AccountingWording.value(change, change.current())}</td>
          <td class="num">${moved.signum() > 0 ? "+" : "−"}${AccountingWording.value(change, moved.abs())}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
@if(!streams.isEmpty())
  <p class="streams">Added to since:
    @for(String stream : streams.subList(0, Math.min(most, streams.size())))
      <a class="id" href="${shifts.shifts().stream().anyMatch(shift -> shift.stream().equals(stream)) ? ReportLinks.shift(stream) : Link.toRound(stream).href()}">${stream}</a>
    @endfor
    @if(streams.size() > most)and ${Figures.count(streams.size() - most)} more, which the Excel file lists@endif
  </p>
@endif
