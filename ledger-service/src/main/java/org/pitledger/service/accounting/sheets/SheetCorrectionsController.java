package org.pitledger.service.accounting.sheets;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Shows and decides the corrections of sheets over HTTP. */
@RestController
class SheetCorrectionsController {

    private final SheetCorrections corrections;

    SheetCorrectionsController(SheetCorrections corrections) {
        this.corrections = corrections;
    }

    @GetMapping("/api/v1/sheets/corrections")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    Map<String, List<SheetCorrection>> waiting() {
        return Map.of("corrections", corrections.waiting());
    }

    @GetMapping("/api/v1/sheets/corrections/{number}")
    @OpenTo({Role.ACCOUNTING, Role.AUDITOR})
    SheetCorrection correction(@PathVariable int number) {
        return corrections.get(number);
    }

    @PostMapping("/api/v1/sheets/corrections/{number}/approve")
    @OpenTo(Role.ACCOUNTING)
    SheetCorrection approve(@PathVariable int number, Caller caller) {
        return corrections.approve(number, caller);
    }

    @PostMapping("/api/v1/sheets/corrections/{number}/reject")
    @OpenTo(Role.ACCOUNTING)
    SheetCorrection reject(@PathVariable int number, HttpServletRequest request, Caller caller) throws IOException {
        return corrections.reject(number, Body.of(request, "reason").text("reason"), caller);
    }

    @PostMapping("/api/v1/sheets/corrections/{number}/withdraw")
    @OpenTo(Role.ACCOUNTING)
    SheetCorrection withdraw(@PathVariable int number, Caller caller) {
        return corrections.withdraw(number, caller);
    }
}
