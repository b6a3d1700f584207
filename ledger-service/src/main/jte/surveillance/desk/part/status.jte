@import org.pitledger.service.surveillance.desk.DeskWording
@import org.pitledger.service.platform.pages.Figures
@param String id
@template.platform.badge(DeskWording.tone(id), Figures.words(id))
