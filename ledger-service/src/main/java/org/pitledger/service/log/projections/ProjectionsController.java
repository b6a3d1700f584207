package org.pitledger.service.log.projections;

import org.pitledger.service.log.projections.LedgerStatus.Status;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Shows how current the projections are, and rebuilds them. */
@RestController
class ProjectionsController {

    private final LedgerStatus status;
    private final Rebuilds rebuilds;

    ProjectionsController(LedgerStatus status, Rebuilds rebuilds) {
        this.status = status;
        this.rebuilds = rebuilds;
    }

    @GetMapping("/api/v1/status")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN})
    Status status() {
        return status.now();
    }

    @PostMapping("/api/v1/projections/rebuild")
    @OpenTo(Role.ADMIN)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Status rebuild(Caller admin) {
        rebuilds.rebuild(admin);
        return status.now();
    }
}
