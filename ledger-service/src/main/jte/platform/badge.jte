@param String tone
@param String text
<%-- The tones are good, bad, warn, info and plain. Each has a shape of its own, for those who cannot tell colours apart. --%>
<span class="badge ${tone}">@template.platform.icon(tone)${text}</span>
