package org.pitledger.service.surveillance.queue;

import org.jspecify.annotations.Nullable;
import org.pitledger.books.Correction;
import org.pitledger.service.corrections.ShownCorrection;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.surveillance.disputes.Dispute;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Lists disputes and corrections over HTTP. */
@RestController
class CaseListController {
    private final CaseList cases;

    CaseListController(CaseList cases) {
        this.cases = cases;
    }

    @GetMapping("/api/v1/disputes")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    QueuePage<Dispute> disputes(
            @RequestParam @Nullable String status,
            @RequestParam(defaultValue = "") String cursor,
            @RequestParam(defaultValue = "100") int limit,
            Caller caller) {
        return cases.disputes(InputChecks.choice("status", status, Dispute.Status.values()), cursor, limit, caller);
    }

    @GetMapping("/api/v1/corrections")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    QueuePage<ShownCorrection> corrections(
            @RequestParam @Nullable String status,
            @RequestParam(defaultValue = "") String cursor,
            @RequestParam(defaultValue = "100") int limit,
            Caller caller) {
        return cases.corrections(
                InputChecks.choice("status", status, Correction.Status.values()), cursor, limit, caller);
    }
}
