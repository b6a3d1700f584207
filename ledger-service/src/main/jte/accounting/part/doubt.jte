@import org.pitledger.service.platform.pages.Form
@param Form form
@param boolean sent = true
<%-- The tick carries the doubt itself, so it accepts no other. "sent" is false for a page's other forms. --%>
<input type="hidden" name="doubt" value="">
!{String doubt = form.error("doubt");}
@if(sent && doubt != null)
  @template.platform.notice(tone = "warn", content = @`
    <p><strong>Check the times.</strong> ${doubt}</p>
    <p>For another day, type its date too, as in 2026-03-07 18:00.</p>
    <span class="tick"><input type="checkbox" id="accepted" name="accepted" value="${doubt}"><label for="accepted">The times are right</label></span>
  `)
@endif
