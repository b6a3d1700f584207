@import org.pitledger.service.console.shell.Link
@param Link file
@param String of = "this report"
<a class="button" href="${file.with("format", "xlsx").href()}" aria-label="Excel file of ${of}">@template.part.icon("download")Excel</a>
<a class="button" href="${file.with("format", "csv").href()}" aria-label="CSV file of ${of}">@template.part.icon("download")CSV</a>
