@import org.pitledger.schemas.verdicts.Finding
@import org.pitledger.schemas.verdicts.WagerVerdict
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param SubjectView subjectView
@param Integer seat = null
<%-- What the rules say of a round: one seat's wagers, or all. --%>
@if(subjectView.secretUntil() != null)
  @template.platform.notice(tone = "info", content = @`The round is still being played, so its cards are secret. They show when it ends, or by ${frame.times().clock(subjectView.secretUntil())}.`)
@elseif(subjectView.replay() != null)
  !{var verdict = subjectView.history().verdict();}
  <section class="panel ruling">
    <div class="panel-head">
      <h2>${subjectView.hasEnded() ? "What the rules say" : "What would be owed if the round closed now"}</h2>
      <p>@if(verdict.originalVerdict() != null)As first recorded: ${verdict.originalVerdict().id()}. As amended: @endif@template.platform.verdict(verdict.verdict())</p>
    </div>
    @if(!subjectView.holdings(seat).isEmpty())@template.surveillance.desk.part.holdings(subjectView.holdings(seat))@endif
    <table>
      <thead>
        <tr><th>Wager</th><th class="num">Stake</th><th class="num">${subjectView.hasEnded() ? "Paid" : "Paid so far"}</th><th class="num">Owed</th><th class="num">Difference</th></tr>
      </thead>
      @for(WagerVerdict wager : subjectView.wagers(seat))
        !{long over = SubjectView.overpaidCents(wager); boolean wrong = over != 0 && subjectView.hasEnded();}
        <tbody class="${wrong ? "wager wrong" : "wager"}">
          <tr>
            <th scope="row">Seat ${wager.seat()}, ${subjectView.nameOf(wager)}</th>
            <td class="num">${Figures.dollars(wager.stakeCents())}</td>
            <td class="num">${Figures.signed(wager.recordedNetCents())}</td>
            <td class="num">${Figures.signed(wager.owedNetCents())}</td>
            <td class="num">
              @if(over != 0)<strong>${Figures.dollars(Math.abs(over))} ${over > 0 ? "over" : "short"}</strong>
              @else<span class="muted">${wager.owedNetCents() == null ? "Unknown" : "None"}</span>@endif
            </td>
          </tr>
          <tr class="why"><td colspan="5">${wager.why()}</td></tr>
        </tbody>
      @endfor
    </table>
    @for(Finding finding : verdict.findings())
      <p class="panel-foot"><strong>${Figures.words(finding.code().id())}.</strong> ${finding.detail()}</p>
    @endfor
  </section>
@endif
