@param String icon = "search"
@param String title
@param gg.jte.Content content
<div class="empty">
  @template.part.icon(icon)
  <p class="empty-title">${title}</p>
  <p>${content}</p>
</div>
