@import gg.jte.Content
@import java.util.List
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param String title
@param String tab
@param Content lead = null
@param Content actions = null
@param List<String> scripts = java.util.List.of()
@param Content content
!{String[][] tabs = {{"", "Users"}, {"/tokens", "Tokens"}, {"/names", "Tables and games"}, {"/tables", "Signs"}, {"/gaming-day", "Gaming day"}, {"/thresholds", "Thresholds"}, {"/projections", "Projections"}};}
@template.platform.page(frame = frame, title = title, lead = lead, actions = actions, styles = List.of("admin"), scripts = scripts, content = @`
  <nav class="tabs" aria-label="Admin">
    @for(String[] entry : tabs)<a href="/admin${entry[0]}" aria-current="${entry[0].equals(tab) ? "page" : null}">${entry[1]}</a>@endfor
  </nav>
  ${content}
`)
