@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Link
@param Frame frame
@param SubjectView subjectView
@if(subjectView.history().isRound() && frame.mayOpen("/rounds/{id}"))
  <a class="button" href="${Link.toRound(subjectView.stream()).href()}">@template.platform.icon("play")Replay the hand</a>
@elseif(subjectView.history().isShift() && frame.mayOpen("/accounting/shifts/{id}"))
  <a class="button" href="/accounting/shifts/${subjectView.stream()}">@template.platform.icon("books")See the shift</a>
@endif
