package org.pitledger.service.accounting.sheets;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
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
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Takes table sheets over HTTP, and gives out their template. */
@RestController
class SheetsController {

    private static final List<String> PARAMETERS = List.of("dryRun", "dates", "decimal");

    private final Sheets sheets;
    private final Exports exports;

    SheetsController(Sheets sheets, Exports exports) {
        this.sheets = sheets;
        this.exports = exports;
    }

    /** The file is the body, whatever type it claims. It is read first, lest a form's type get it parsed as parameters. */
    @PostMapping(path = "/api/v1/sheets", produces = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ACCOUNTING)
    SheetReceipt record(HttpServletRequest request, @AuthenticationPrincipal Caller caller) throws IOException {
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
        Spellings spellings = Spellings.of(request.getParameter("dates"), request.getParameter("decimal"));
        String dryRun = request.getParameter("dryRun");
        return dryRun == null || "false".equals(InputChecks.oneOf("dryRun", dryRun, List.of("true", "false")))
                ? sheets.record(file, spellings, caller)
                : sheets.preview(file, spellings, caller);
    }

    @GetMapping("/api/v1/sheets/template")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    ResponseEntity<byte[]> template(@RequestParam @Nullable String format, @AuthenticationPrincipal Caller caller) {
        return exports.download(sheets.template(), ExportFormat.asked(format).orElse(ExportFormat.CSV), caller);
    }
}
