@import org.pitledger.books.accounts.Scope
@import org.pitledger.books.reports.WagerHold
@import org.pitledger.service.accounting.pages.Axis
@import org.pitledger.service.accounting.pages.HoldChart
@import org.pitledger.service.accounting.pages.Links
@import org.pitledger.service.accounting.pages.Words
@import org.pitledger.service.platform.pages.Figures
@param HoldChart chart
@param Scope scope
!{WagerHold hold = chart.latest(); Axis axis = chart.axis();}
<figure class="hold">
  <figcaption>
    <a href="${Links.rounds(scope, hold).href()}">${Words.wager(hold)}</a>
    @if(hold.alert() != null)@template.accounting.part.range(hold)@endif
    <strong>${Words.percent(hold.holdPercent())}</strong>
  </figcaption>
  <svg role="img" aria-label="Hold to date is ${Words.percent(hold.holdPercent())}, and ${Words.percent(hold.expectedLowPercent())} to ${Words.percent(hold.expectedHighPercent())} is expected.">
    @for(double tick : axis.ticks())
      <line class="${tick == 0 ? "zero" : "grid"}" x2="100%" y1="${axis.place(tick)}%" y2="${axis.place(tick)}%"></line>
      <text class="end" y="${axis.place(tick)}%" dx="-6" dy="4">${Figures.percent(tick, 0)}</text>
    @endfor
    <line class="theory" x2="100%" y1="${chart.theory()}%" y2="${chart.theory()}%"></line>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      <polygon class="range" points="${chart.range()}"></polygon>
      <polyline points="${chart.line()}"></polyline>
    </svg>
    <circle cx="100%" cy="${chart.end()}%" r="3.5"></circle>
    <text y="100%" dy="16">${Words.shortDay(chart.firstDay())}</text>
    <text class="end" x="100%" y="100%" dy="16">${Words.shortDay(chart.lastDay())}</text>
  </svg>
</figure>
