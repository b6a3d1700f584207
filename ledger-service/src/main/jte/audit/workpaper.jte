@import org.pitledger.schemas.verdicts.Verdict
@import org.pitledger.service.audit.pages.CheckedHand
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Link
@param org.pitledger.service.platform.pages.Frame frame
@param org.pitledger.service.audit.pages.Workpaper paper
!{long differing = paper.count(hand -> !hand.agrees()); var exceptions = paper.exceptions(); int shown = Math.min(25, exceptions.size());}
@if(paper.hands().isEmpty())
  <section class="panel">@template.platform.empty(title = "This period has no hands", content = @`<a href="/audit">Choose other days.</a>`)</section>
@else
  @template.platform.notice(tone = differing == 0 ? "good" : "bad", content = @`
    @if(differing == 0)
      The replay is done, and agrees with the ledger's stored verdict on every hand.
    @else
      <strong>The ledger's stored verdict differs from the log on ${Figures.count(differing, "hand")}.</strong> Run <code>bin/replay audit</code>, and tell the operator.
    @endif
  `)
  <dl class="stats">
    @template.platform.stat(label = "Replayed", value = Figures.count(paper.hands().size()), note = "of " + Figures.count(paper.population(), "hand"))
    @template.platform.stat(label = "Correct or void", value = Figures.count(paper.count(hand -> !hand.verdict().needsAttention())))
    @template.platform.stat(label = "Mispaid", value = Figures.count(paper.count(hand -> hand.verdict() == Verdict.MISPAID)))
    @template.platform.stat(label = "Overpaid", value = Figures.dollars(paper.sum(CheckedHand::overpaidCents)))
    @template.platform.stat(label = "Underpaid", value = Figures.dollars(paper.sum(CheckedHand::underpaidCents)))
  </dl>
  <section class="panel">
    <div class="panel-head">
      <h2>${Figures.count(exceptions.size(), "exception")}</h2>
      <a class="button primary" href="${paper.plan().link("/audit/workpaper").href()}">@template.platform.icon("download")Download the workpaper</a>
    </div>
    @if(shown > 0)
      <div class="scroll">
        <table>
          <thead><tr><th>Hand</th><th>Dealer</th><th>Verdict</th><th class="num">Overpaid</th><th class="num">Underpaid</th><th>Findings</th></tr></thead>
          <tbody>
            @for(CheckedHand hand : exceptions.subList(0, shown))
              <tr class="${hand.agrees() ? null : "marked bad"}">
                <td class="nowrap"><a class="row-link" href="${Link.toRound(hand.round()).href()}">${hand.round()}</a></td>
                <td class="nowrap">${hand.dealer()}</td>
                <td>@template.platform.verdict(hand.verdict())@if(!hand.agrees()) <strong class="toned">Stored otherwise</strong>@endif</td>
                <td class="num">@template.platform.money(hand.overpaidCents())</td>
                <td class="num">@template.platform.money(hand.underpaidCents())</td>
                <td>${Figures.words(hand.findings())}</td>
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
    @endif
    <p class="panel-foot">@if(shown < exceptions.size())These are the first ${shown}. @endif The workpaper lists every hand, with the method, the checkpoint and the key.</p>
  </section>
@endif
