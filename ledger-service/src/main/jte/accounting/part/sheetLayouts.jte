@import java.util.List
@import org.pitledger.service.accounting.pages.SheetWording
@import org.pitledger.service.accounting.sheets.SheetLayouts
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param List<SheetLayouts.Layout> layouts
@if(!layouts.isEmpty())
  <section class="panel">
    <header class="panel-head"><h2>Saved layouts</h2><p>Each is used for any sheet with the same headings.</p></header>
    <div class="scroll" tabindex="0" role="region" aria-label="Saved layouts">
      <table class="figures">
        <thead><tr><th scope="col">Layout</th><th scope="col">Headings</th><th scope="col">Choices</th><th scope="col"><span class="unseen">Action</span></th></tr></thead>
        <tbody>
          @for(SheetLayouts.Layout layout : layouts)
            <tr>
              <th scope="row"><span class="typed">${layout.name()}</span><div class="small muted">${layout.savedBy()}, @template.platform.time(frame, layout.savedAt())</div></th>
              <td class="typed">${String.join(", ", layout.headings())}</td>
              <td>@for(var choice : layout.choices().entrySet())<div class="typed">${choice.getKey().replaceFirst(":", " ")}: ${SheetWording.option(choice.getKey(), choice.getValue())}</div>@endfor</td>
              <td class="num">
                <form method="post" action="/accounting/sheets/layouts/remove">
                  @template.platform.csrf(frame)
                  <button name="name" value="${layout.name()}" aria-label="Remove ${layout.name()}">Remove</button>
                </form>
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  </section>
@endif
