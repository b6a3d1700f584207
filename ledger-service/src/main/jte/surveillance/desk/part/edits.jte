@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.corrections.ShownCorrection
@param org.pitledger.service.platform.pages.Frame frame
@param SubjectView subjectView
@param ShownCorrection.Amendment amendment
<table class="edits">
  <thead><tr><th>Step</th><th>As recorded</th><th>As amended</th></tr></thead>
  <tbody>
    @for(ShownCorrection.ShownEdit edit : amendment.edits())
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
    @endfor
  </tbody>
</table>
