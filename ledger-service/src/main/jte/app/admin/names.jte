@import java.util.List
@import org.pitledger.service.names.ListedName
@import org.pitledger.service.names.NameList
@import org.pitledger.service.platform.pages.Figures
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param List<NameList> lists
@template.app.admin.part.page(frame = frame, title = "Tables and games", tab = "/names", lead = @`Whatever people type is held to this list. Open a name to retire it, or to merge it into the right one.`, content = @`
  <div class="columns">
    @for(NameList list : lists)
      <section class="panel">
        <header class="panel-head"><h2>${Figures.words(list.kind().id())}s</h2></header>
        @if(list.all().isEmpty())
          @template.platform.empty(icon = "floor", title = "No " + list.kind().id() + " yet", content = @`One joins the list with its first shift, round, sign or token.`)
        @else
          <div class="scroll">
            <table class="names" id="${list.kind().id()}s">
              <thead><tr><th scope="col">Name</th><th scope="col" class="num">Shifts</th><th scope="col" class="num">Rounds</th><th scope="col">Standing</th></tr></thead>
              <tbody>
                @for(ListedName name : list.all())
                  <tr>
                    <th scope="row"><a class="row-link" href="/admin/names/${name.kind().id()}/${name.id()}">${name.label()}</a></th>
                    <td class="num">${Figures.count(name.uses().shifts())}</td>
                    <td class="num">${Figures.count(name.uses().rounds())}</td>
                    <td>@template.app.admin.part.nameStanding(list, name)</td>
                  </tr>
                @endfor
              </tbody>
            </table>
          </div>
        @endif
      </section>
    @endfor
  </div>
`)
