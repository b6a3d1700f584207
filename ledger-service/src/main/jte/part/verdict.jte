@import org.pitledger.schemas.verdicts.Verdict
@import org.pitledger.service.console.shell.Figures
@param Verdict verdict
!{String tone = switch (verdict) {
  case CORRECT -> "good";
  case MISPAID -> "bad";
  case UNVERIFIABLE, IRREGULAR -> "warn";
  case INCOMPLETE -> "info";
  case VOID -> "plain";
};}
@template.part.badge(tone, Figures.words(verdict.id()))
