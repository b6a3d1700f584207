@import org.pitledger.service.platform.pages.Link
@param Link file
@param String of = "this report"
<a class="button" href="${file.with("format", "xlsx").href()}" aria-label="Excel file of ${of}">@template.platform.icon("download")Excel</a>
<a class="button" href="${file.with("format", "csv").href()}" aria-label="CSV file of ${of}">@template.platform.icon("download")CSV</a>
