@import java.util.List
@import org.pitledger.service.accounting.pages.ShiftRecord
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param List<ShiftRecord.Line> lines
<table class="figures">
  <thead><tr><th scope="col">Entry</th><th scope="col">Time</th><th scope="col">Detail</th><th scope="col" class="num">Amount</th></tr></thead>
  <tbody>
    @for(ShiftRecord.Line line : lines)
      <tr>
        <th scope="row">${line.what()}</th>
        <td>@template.platform.time(frame = frame, at = line.at())</td>
        <td>${line.detail()}</td>
        @if(line.cents() == null)
          <td class="num muted">@template.platform.icon("lock") Hidden</td>
        @else
          @template.accounting.part.cell(cents = line.cents())
        @endif
      </tr>
    @endfor
  </tbody>
</table>
