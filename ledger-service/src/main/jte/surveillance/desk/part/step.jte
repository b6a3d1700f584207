@import org.pitledger.service.surveillance.desk.EventField
@import org.pitledger.service.surveillance.desk.SubjectView
@import org.pitledger.service.surveillance.desk.EventRow
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param Form form
@param SubjectView subjectView
@param EventRow step
!{int seq = step.event().seq();}
<tr>
  <th scope="row" class="nowrap">${seq} <span class="muted small">${frame.times().clock(step.event().at().toInstant())}</span></th>
  <td class="sentence">${subjectView.describe(step.event())}</td>
  <td>
    <div class="details">
      @for(EventField detail : step.details())
        !{String name = step.field(detail); String error = form.error(name);}
        <span class="detail ${detail.isMoney() ? "dollars" : detail.key()}">
          <input name="${name}" value="${form.text(name)}" data-recorded="${step.recorded(detail)}" aria-label="${detail.label()} at step ${seq}"
                 title="${detail.label()}" autocomplete="off" spellcheck="false"
                 aria-invalid="${error == null ? null : "true"}" aria-describedby="${error == null ? null : name + "-note"}">
        </span>
        @if(error != null)<p class="field-error" id="${name}-note">@template.platform.icon("bad")${error}</p>@endif
      @endfor
    </div>
  </td>
  <td>@if(seq > 0)<input type="checkbox" name="${step.strikeField()}" checked="${form.has(step.strikeField())}" aria-label="Strike out step ${seq}">@endif</td>
</tr>
