@import org.pitledger.service.casework.Whereabouts
@import org.pitledger.service.console.shell.Figures
@import org.pitledger.service.console.shell.Frame
@param Frame frame
@param Whereabouts about
Table ${about.table()} · ${Figures.game(about.game())}@if(about.dealer() != null) · dealer ${about.dealer()}@endif · ${frame.times().full(about.openedAt())}
