@import org.pitledger.books.reports.WagerHold
@param WagerHold hold
@if(hold.alert() != null)
  @template.part.badge(tone = "bad", text = hold.alert() == WagerHold.Alert.LOW ? "Below its range" : "Above its range")
@elseif(hold.expectedHighPercent() != null)
  @if(hold.count() < WagerHold.LEAST_SAMPLE)
    @template.part.badge("plain", "Too few to tell")
  @elseif(hold.holdPercent().compareTo(hold.expectedHighPercent()) > 0)
    @template.part.badge("info", "Above best play")
  @else
    @template.part.badge("good", "In range")
  @endif
@endif
