package org.pitledger.service.audit;

import org.pitledger.schemas.events.Evidence;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves a round's evidence file, to programs and to the round's page. */
@RestController
class EvidenceController {
    private final EvidenceFiles files;

    EvidenceController(EvidenceFiles files) {
        this.files = files;
    }

    @GetMapping({"/api/v1/rounds/{id}/evidence", "/rounds/{id}/evidence"})
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    ResponseEntity<Evidence> evidence(@PathVariable String id) {
        return files.download(id);
    }
}
