@import gg.jte.Content
@import java.util.List
@import org.pitledger.service.platform.pages.Frame
@param Frame frame
@param String title
@param List<String> styles = java.util.List.of()
@param List<String> scripts = java.util.List.of()
@param Content content
<!DOCTYPE html>
<html lang="en" data-theme="${frame.theme()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Pit Ledger</title>
  <link rel="icon" href="/assets/logo.svg" type="image/svg+xml">
  @for(String style : List.of("tokens", "base", "frame", "panels", "tables", "forms"))
    <link rel="stylesheet" href="/assets/css/${style}.css">
  @endfor
  @for(String style : styles)
    <link rel="stylesheet" href="/assets/css/${style}.css">
  @endfor
  <link rel="stylesheet" href="/assets/css/print.css" media="print">
  <script type="module" src="/assets/js/frame.js"></script>
  <script type="module" src="/assets/js/forms.js"></script>
  @for(String script : scripts)
    <script type="module" src="/assets/js/${script}.js"></script>
  @endfor
</head>
<body>
${content}
</body>
</html>
