@import org.pitledger.service.platform.pages.RowPage
@import org.pitledger.service.platform.pages.Figures
@param RowPage<?> slice
@param String note = "The total is of them all."
@if(!slice.isWhole())
  <div class="panel-foot pager">
    <span>Rows ${Figures.count(slice.first() + 1)} to ${Figures.count(slice.first() + slice.rows().size())} of ${Figures.count(slice.total())}. ${note}</span>
    @if(slice.previous() != null)<a class="button small" href="${slice.previous().href()}">Previous</a>@endif
    @if(slice.next() != null)<a class="button small" href="${slice.next().href()}">Next</a>@endif
    @if(slice.last() != null)<a class="button small" href="${slice.last().href()}">Last</a>@endif
  </div>
@endif
