@import java.util.List
@import java.util.stream.Stream
@import org.pitledger.schemas.json.EventLimits
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.accounting.sheets.SheetCorrection
@import org.pitledger.service.accounting.sheets.SheetLayouts
@import org.pitledger.service.accounting.sheets.SheetPreview
@param Frame frame
@param Form form
@param List<SheetLayouts.Layout> layouts
@param List<SheetCorrection> waiting = List.of()
@param SheetPreview preview = null
@param String fingerprint = null
@param List<String> faults = List.of()
@template.accounting.part.page(frame = frame, title = "Table sheets", tab = "/sheets", scripts = List.of("sheets"),
    lead = @`A spreadsheet with one shift in each row. It is stored whole or not at all, and never twice.`, actions = @`
  <a class="button" href="/accounting/sheets/template?format=xlsx">@template.platform.icon("download")Excel template</a>
  <a class="button" href="/accounting/sheets/template?format=csv">@template.platform.icon("download")CSV template</a>
`, content = @`
  @for(SheetCorrection correction : waiting)
    @template.platform.notice(tone = "warn", content = @`<a href="/accounting/sheets/corrections/${correction.number()}">Sheet correction ${correction.number()}</a> waits for ${correction.proposedBy().equals(frame.caller().person()) ? "a colleague" : "your decision"}, with changes to ${Figures.count(correction.waiting().size(), "shift")}: <span class="typed">${correction.reason()}</span>`)
  @endfor
  <form class="panel" id="upload" method="post" action="/accounting/sheets" enctype="multipart/form-data">
    <div class="panel-body">
      @template.platform.csrf(frame)
      <input type="hidden" id="choices" name="choices">
      <div class="fields upload">
        @template.platform.labelled(form = form, name = "sheet", label = "Sheet", hint = "CSV or XLSX, up to 8 MiB", size = "", control = @`
          <input id="sheet" name="sheet" type="file" accept=".csv,.tsv,.txt,.xlsx" required data-most-bytes="${EventLimits.REQUEST_BYTES}"
                 aria-invalid="${form.isValid() ? null : "true"}" aria-describedby="sheet-note">
        `)
        @template.platform.select(form = form, name = "dates", label = "Dates", blank = "Automatic",
            choices = List.of(new SelectOption("month-first", "Month first"), new SelectOption("day-first", "Day first")))
        @template.platform.select(form = form, name = "decimal", label = "Decimal", blank = "Automatic",
            choices = List.of(new SelectOption("point", "Point, 1,250.00"), new SelectOption("comma", "Comma, 1.250,00")))
        @if(!layouts.isEmpty())
          @template.platform.select(form = form, name = "layout", label = "Layout", blank = "Automatic",
              choices = Stream.concat(layouts.stream().map(layout -> new SelectOption(layout.name(), layout.name())), Stream.of(new SelectOption(SheetLayouts.NONE, "None"))).toList())
        @endif
        <button formnovalidate>Preview</button>
      </div>
    </div>
  </form>
  <div id="lost" hidden>@template.platform.notice(tone = "bad", content = @`The sheet could not be sent. If you have saved it again, choose it again; if not, reload this page.`)</div>
  <div class="stack" id="reading">
    @if(!faults.isEmpty())
      @template.platform.notice(tone = "bad", content = @`
        <strong>Nothing was stored.</strong> Put the sheet right and choose it again, or change how it is read above.
        <ul class="faults">@for(String fault : faults)<li>${Figures.sentence(fault)}</li>@endfor</ul>
      `)
    @elseif(preview != null)
      @if(form.has("previewed"))
        @template.platform.notice(tone = "bad", content = @`<strong>Nothing was stored,</strong> because the file or the ledger has changed since the preview. Choose the sheet again.`)
      @endif
      @template.accounting.part.sheetPreview(frame = frame, preview = preview, fingerprint = fingerprint, layouts = layouts)
    @elseif(!form.isValid())
      @template.platform.notice(tone = "bad", content = @`${form.error("sheet")}`)
    @else
      <section class="panel">
        @template.platform.empty(icon = "upload", title = "Choose a sheet to see it before it is stored", content = @`Use the room's own sheet, or a template. The preview shows what each column and row was taken for, and you can change that. To correct a month, choose its sheet again.`)
      </section>
      @template.accounting.part.sheetLayouts(frame = frame, layouts = layouts)
    @endif
  </div>
`)
