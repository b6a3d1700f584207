@import org.pitledger.service.console.desk.Words
@import org.pitledger.service.console.shell.Figures
@param String id
@template.part.badge(Words.tone(id), Figures.words(id))
