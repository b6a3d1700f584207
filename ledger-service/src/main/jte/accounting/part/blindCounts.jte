@import java.util.List
@import org.pitledger.service.accounting.pages.ReportLinks
@import org.pitledger.service.platform.pages.Figures
@param List<String> shifts
!{int most = 5;}
@if(!shifts.isEmpty())
  @template.platform.notice(tone = "warn", content = @`
    <strong>Second count due.</strong> These figures, and the files that you download, take ${Figures.count(shifts.size(), "shift")} as uncounted,
    because you could still make the second count:
    @for(String shift : shifts.subList(0, Math.min(most, shifts.size())))<a class="id" href="${ReportLinks.count(shift)}">${shift}</a> @endfor
    @if(shifts.size() > most)and more.@endif
  `)
@endif
