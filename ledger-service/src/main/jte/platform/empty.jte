@param String icon = "search"
@param String title
@param gg.jte.Content content
<div class="empty">
  @template.platform.icon(icon)
  <p class="empty-title">${title}</p>
  <p>${content}</p>
</div>
