@param org.pitledger.service.rounds.replayer.ExplainedRound round
@for(var finding : round.findings())
  <p><strong>${org.pitledger.service.platform.pages.Figures.words(finding.code().id())}.</strong> ${finding.detail()}</p>
@endfor
