package org.pitledger.service.accounting.sheets;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.exports.ExportFormat;
import org.pitledger.service.platform.exports.Exports;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Takes table sheets over HTTP, and gives out their template and saved layouts. */
@RestController
class SheetsController {

    private static final List<String> PARAMETERS =
            List.of("dryRun", "dates", "decimal", "choose", "layout", "saveLayout", "reason");

    private final Sheets sheets;
    private final SheetLayouts layouts;
    private final Exports exports;

    SheetsController(Sheets sheets, SheetLayouts layouts, Exports exports) {
        this.layouts = layouts;
        this.sheets = sheets;
        this.exports = exports;
    }

    /** The file is the body, whatever type it claims. It is read first, lest a form's type get it parsed as parameters. */
    @PostMapping(path = "/api/v1/sheets", produces = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ACCOUNTING)
    SheetReceipt record(HttpServletRequest request, Caller caller) throws IOException {
        if (String.valueOf(request.getContentType()).startsWith("multipart/")) {
            throw RequestRefused.invalidParameter("Send the file itself as the body, not as part of a form.");
        }
        byte[] file = request.getInputStream().readNBytes(EventLimits.REQUEST_BYTES + 1);
        // A mistyped dryRun must not store for good what was meant only to be tried.
        request.getParameterMap().keySet().forEach(name -> {
            if (!PARAMETERS.contains(name)) {
                throw RequestRefused.invalidParameter(
                        Wording.quote(name) + " is no parameter of this route; " + Wording.suggest(name, PARAMETERS));
            }
        });
        Choices choices = Choices.parse(
                        List.of(requireNonNullElse(request.getParameterValues("choose"), new String[0])))
                .with("dates", request.getParameter("dates"))
                .with("decimal", request.getParameter("decimal"));
        var upload = new SheetUpload(file, choices, request.getParameter("layout"));
        String reason = request.getParameter("reason");
        String saveLayout = request.getParameter("saveLayout");
        String dryRun = request.getParameter("dryRun");
        return dryRun == null || "false".equals(InputChecks.oneOf("dryRun", dryRun, List.of("true", "false")))
                ? sheets.record(upload, reason, saveLayout, caller)
                : sheets.dryRun(upload, reason, saveLayout, caller);
    }

    @GetMapping("/api/v1/sheets/layouts")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    Map<String, List<SheetLayouts.Layout>> layouts() {
        return Map.of("layouts", layouts.all());
    }

    @DeleteMapping("/api/v1/sheets/layouts")
    @OpenTo(Role.ACCOUNTING)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeLayout(@RequestParam @Nullable String name, Caller caller) {
        layouts.remove(InputChecks.required("name", name), caller);
    }

    @GetMapping("/api/v1/sheets/template")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ResponseEntity<byte[]> template(@RequestParam @Nullable String format, Caller caller) {
        return exports.download(
                SheetTemplate.export(), ExportFormat.asked(format).orElse(ExportFormat.CSV), caller);
    }
}
