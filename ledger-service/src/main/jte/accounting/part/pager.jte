@import org.pitledger.service.accounting.pages.ReportSlice
@import org.pitledger.service.platform.pages.Figures
@param ReportSlice<?> slice
@if(slice.total() > slice.rows().size())
  <div class="panel-foot pager">
    <span>Rows ${Figures.count(slice.first() + 1)} to ${Figures.count(slice.first() + slice.rows().size())} of ${Figures.count(slice.total())}. The total is of them all.</span>
    @if(slice.previous() != null)<a class="button small" href="${slice.previous().href()}">Previous</a>@endif
    @if(slice.next() != null)<a class="button small" href="${slice.next().href()}">Next</a>@endif
  </div>
@endif
