@param String id
@param String purpose
@param String command
<div class="command">
  <p>${purpose}</p>
  <pre id="${id}">${command}</pre>
  <button class="quiet" type="button" data-copy="${id}" aria-label="Copy" title="Copy">@template.platform.icon("copy")</button>
</div>
