@param org.pitledger.service.console.replayer.ToldRound round
@for(var finding : round.findings())
  <p><strong>${org.pitledger.service.console.shell.Figures.words(finding.code().id())}.</strong> ${finding.detail()}</p>
@endfor
