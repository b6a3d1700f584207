@import org.pitledger.service.corrections.cases.PlaceAndTime
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param PlaceAndTime about
Table ${about.table()} · ${Figures.game(about.game())}@if(about.dealer() != null) · dealer ${about.dealer()}@endif · ${frame.times().full(about.openedAt())}
