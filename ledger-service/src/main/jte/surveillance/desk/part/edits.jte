@import org.pitledger.schemas.events.CorrectionFact.Edit
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.corrections.ShownCorrection
@param org.pitledger.service.platform.pages.Frame frame
@param SubjectView subjectView
@param ShownCorrection.Amendment amendment
<table class="edits">
  <thead><tr><th>Step</th><th>As recorded</th><th>As amended</th></tr></thead>
  <tbody>
    @for(ShownCorrection.ShownEdit edit : amendment.edits())
      @if(edit.blind())
        <tr><th scope="row">${edit.seq()}</th><td class="muted" colspan="2">${SubjectView.BLIND_COUNT}</td></tr>
      @elseif(edit.action().isOfWholeShift())
        <tr>
          <th scope="row">All</th><td class="muted">${subjectView.describe(edit.was())}</td>
          <td>${edit.action() == Edit.Action.VOID ? "Void: the shift leaves every report, and its name is free again." : "The shift counts again in every report."}</td>
        </tr>
      @else
        <tr>
          <th scope="row" class="nowrap">${edit.was() == null ? "After " + (edit.seq() - 1) : "" + edit.seq()}</th>
          <td class="muted">${edit.was() == null ? "Not there." : subjectView.describe(edit.was())}</td>
          <td>
            ${edit.event() == null ? "Struck out." : subjectView.describe(edit.event())}
            @if(edit.event() != null && (edit.was() == null || !edit.was().at().isEqual(edit.event().at())))
              At ${frame.times().full(edit.event().at().toInstant())}.
            @endif
          </td>
        </tr>
      @endif
    @endfor
  </tbody>
</table>
