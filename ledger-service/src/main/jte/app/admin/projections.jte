@import java.util.List
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.log.projections.Rebuilds
@param Frame frame
@param List<Rebuilds.Progress> progress
@param long size
@template.app.admin.part.page(frame = frame, title = "Projections", tab = "/projections", scripts = List.of("live"),
    lead = @`The tables behind every page and report. Each is made from the log alone.`, content = @`
  <div data-when-stale hidden>@template.platform.notice(tone = "warn", content = @`The ledger does not answer, so these figures may be old.`)</div>
  <div class="with-aside">
    <section class="panel" id="projections" data-live="2">
      <header class="panel-head"><h2>The log has ${Figures.count(size)} entries</h2></header>
      <table>
        <thead><tr><th scope="col">Projection</th><th scope="col" class="num">Has read</th><th scope="col" class="num">Behind</th><th scope="col">Standing</th></tr></thead>
        <tbody>
          @for(Rebuilds.Progress projection : progress)
            <tr>
              <th scope="row">${Figures.words(projection.name())}</th>
              <td class="num">${Figures.count(projection.asOf())}</td><td class="num">${Figures.count(size - projection.asOf())}</td>
              <td>
                @if(projection.stalled())
                  @template.platform.badge("bad", "Stalled") <span class="small muted">The service's own log says why.</span>
                @elseif(projection.isRebuilding())
                  @template.platform.badge("info", "Rebuilding, " + 100 * projection.rebuiltAsOf() / Math.max(1, size) + "%")
                @else
                  @template.platform.badge(tone = projection.asOf() == size ? "good" : "info", text = projection.asOf() == size ? "Current" : "Catching up")
                @endif
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
    </section>
    @template.app.admin.part.form(frame = frame, title = "Rebuild", action = "/admin/projections/rebuild", button = "Rebuild all", content = @`
      <p>A rebuild reads the whole log into fresh tables, and swaps them in once they have caught up. Every page keeps working meanwhile.</p>
    `)
  </div>
`)
