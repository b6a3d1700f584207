@param String tone
@param gg.jte.Content content
<div class="notice ${tone}" role="${tone.equals("bad") ? "alert" : "status"}">@template.platform.icon(tone)<div>${content}</div></div>
