@param String label
@param String value
@param String note = null
@param String href = null
<%-- Goes inside <dl class="stats">. --%>
<div class="stat">
  <dt>${label}</dt>
  <dd class="stat-value">@if(href == null)${value}@else<a href="${href}">${value}</a>@endif</dd>
  @if(note != null)<dd class="stat-note">${note}</dd>@endif
</div>
