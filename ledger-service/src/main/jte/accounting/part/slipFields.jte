@import org.pitledger.service.accounting.pages.TypedSlip
@import org.pitledger.service.platform.pages.Form
@param Form form
@param String prefix
@param String name
@param boolean recorded = true
<div class="fields slip" role="group" aria-label="${name}">
  @template.platform.select(form = form, name = prefix + "kind", label = name, size = "narrow", choices = TypedSlip.KINDS)
  @template.platform.field(form = form, name = prefix + "slip", label = "Slip number", size = "narrow")
  @template.platform.field(form = form, name = prefix + "amount", label = "Amount", type = "dollars")
  @template.platform.field(form = form, name = prefix + "time", label = "Time")
  @if(recorded)@template.platform.tick(form = form, name = prefix + "strike", label = "Strike out")@endif
</div>
