@import java.util.List
@import org.pitledger.service.names.NameMove
@import org.pitledger.service.platform.pages.Form
@import org.pitledger.service.platform.pages.Frame
@import org.pitledger.service.surveillance.desk.MoveGroup
@param Frame frame
@param Form form
@param MoveGroup group
@template.platform.page(frame = frame, title = group.title(), styles = List.of("desk"),
    lead = @`Each amendment changes only the ${group.kind().id()}. A signed day stays as signed, and lists its moved records as late changes.`, content = @`
  @template.platform.errors(form)
  <div class="with-aside">
    <section class="panel">
      <table class="cases">
        <thead><tr><th>Round or shift</th><th>Why</th><th>Proposed by</th></tr></thead>
        <tbody>
          @for(NameMove move : group.moves())
            <tr>
              <td class="stream"><a class="row-link" href="/approvals/${move.correction()}">${move.stream()}</a></td>
              <td class="gist">${move.reason()}</td>
              <td class="nowrap">${move.proposedBy()}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </section>
    <form class="panel panel-body entry" method="post" action="${group.href()}">
      @template.platform.csrf(frame)
      <input type="hidden" name="seen" value="${group.lastIndex()}">
      <button class="primary" name="decision" value="approve">Approve all</button>
      @template.platform.textarea(form = form, name = "reason", label = "Reason for rejecting")
      <button class="danger" name="decision" value="reject">Reject all</button>
    </form>
  </div>
`)
