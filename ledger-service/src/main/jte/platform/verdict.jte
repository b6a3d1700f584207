@import org.pitledger.schemas.verdicts.Verdict
@import org.pitledger.service.platform.pages.Figures
@param Verdict verdict
!{String tone = switch (verdict) {
  case CORRECT -> "good";
  case MISPAID -> "bad";
  case UNVERIFIABLE, IRREGULAR -> "warn";
  case INCOMPLETE -> "info";
  case VOID -> "plain";
};}
@template.platform.badge(tone, Figures.words(verdict.id()))
