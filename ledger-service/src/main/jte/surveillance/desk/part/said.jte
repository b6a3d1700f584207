@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.surveillance.disputes.Dispute
@param Frame frame
@param Dispute.Note note
<div class="said">
  <p class="typed">${note.text()}</p>
  <p class="muted small">
    @if(note.camera() != null || note.footageAt() != null)
      <strong>${note.camera() == null ? "Footage" : "Camera " + note.camera()}@if(note.footageAt() != null) from ${frame.times().clock(note.footageAt().toInstant())}@endif</strong> ·
    @endif
    ${note.by()} · @template.platform.time(frame, note.at())
  </p>
</div>
