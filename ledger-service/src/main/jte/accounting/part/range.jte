@import org.pitledger.books.reports.WagerHold
@param WagerHold hold
@if(hold.alert() != null)
  @template.platform.badge(tone = "bad", text = hold.alert() == WagerHold.Alert.LOW ? "Below its range" : "Above its range")
@elseif(hold.expectedHighPercent() != null)
  @if(hold.count() < WagerHold.MIN_SAMPLE)
    @template.platform.badge("plain", "Too few to tell")
  @elseif(hold.holdPercent().compareTo(hold.expectedHighPercent()) > 0)
    @template.platform.badge("info", "Above best play")
  @else
    @template.platform.badge("good", "In range")
  @endif
@endif
