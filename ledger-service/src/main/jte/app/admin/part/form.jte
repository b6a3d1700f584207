@import gg.jte.Content
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param String title
@param String action
@param String button
@param Content content
<form class="panel" method="post" action="${action}">
  <header class="panel-head"><h2>${title}</h2></header>
  <div class="panel-body">
    @template.platform.csrf(frame)
    ${content}
    <div class="actions"><button class="primary">${button}</button></div>
  </div>
</form>
