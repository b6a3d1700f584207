@import java.time.LocalDate
@import java.util.List
@import java.util.Set
@import org.pitledger.schemas.events.SettingsFact.GamingDaySet
@import org.pitledger.service.platform.pages.SelectOption
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.platform.pages.Times
@param Frame frame
@param Form form
@param List<GamingDaySet> settings
@param Set<String> zones
!{LocalDate today = frame.times().today(); GamingDaySet current = frame.times().days().settingOn(today);}
@template.app.admin.part.page(frame = frame, title = "Gaming day", tab = "/gaming-day", lead = @`The gaming day under way is ${Times.day(today)}.`, content = @`
  <div class="with-aside">
    <section class="panel">
      <table>
        <thead><tr><th scope="col">From</th><th scope="col">Days start at</th><th scope="col">Time zone</th><th scope="col">Standing</th></tr></thead>
        <tbody>
          @for(GamingDaySet setting : settings)
            !{LocalDate from = setting.fromDay();}
            <tr>
              <th scope="row">${from == null ? "The first day" : Times.day(from)}</th>
              <td>${setting.dayStarts().toString()}</td><td>${setting.zone().getId()}</td>
              <td>
                @if(setting.equals(current))
                  @template.platform.badge("good", "In force")
                @elseif(from != null && from.isAfter(today) && setting.equals(frame.times().days().settingOn(from)))
                  @template.platform.badge("info", "To come")
                @else
                  @template.platform.badge("plain", "Replaced")
                @endif
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
    </section>
    @template.app.admin.part.form(frame = frame, title = "Change it", action = "/admin/gaming-day", button = "Save the change", content = @`
      @template.platform.errors(form)
      @template.platform.field(form = form, name = "dayStarts", label = "Days start at", required = true)
      @template.platform.select(form = form, name = "zone", label = "Time zone", choices = SelectOption.among(zones, zone -> zone, zone -> zone))
      @template.platform.field(form = form, name = "fromDay", label = "From", type = "date", required = true, hint = "A day that has not begun, so that no report changes.")
    `)
  </div>
`)
