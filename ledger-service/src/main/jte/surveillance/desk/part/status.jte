@import org.pitledger.service.surveillance.desk.Words
@import org.pitledger.service.platform.pages.Figures
@param String id
@template.platform.badge(Words.tone(id), Figures.words(id))
