package org.pitledger.service.surveillance.disputes;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The HTTP routes for disputes. */
@RestController
class DisputesController {
    private final Disputes disputes;

    DisputesController(Disputes disputes) {
        this.disputes = disputes;
    }

    @PostMapping("/api/v1/disputes")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    @ResponseStatus(HttpStatus.CREATED)
    Dispute open(HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "stream", "claim", "seat", "player");
        var claim = new GuestClaim(body.requiredText("claim"), body.number("seat"), body.text("player"));
        return disputes.open(body.requiredText("stream"), claim, caller);
    }

    @GetMapping("/api/v1/disputes/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    DisputeReport report(@PathVariable String id, Caller caller) {
        return disputes.report(id, caller);
    }

    @PostMapping("/api/v1/disputes/{id}/notes")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    Dispute note(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "note", "camera", "footageAt");
        return disputes.note(id, body.text("note"), body.text("camera"), body.moment("footageAt"), caller);
    }

    @PostMapping("/api/v1/disputes/{id}/finding")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    Dispute review(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        return disputes.review(id, Body.of(request, "finding").text("finding"), caller);
    }

    @PostMapping("/api/v1/disputes/{id}/close")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    Dispute close(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "outcome", "netCents", "adjustments");
        Outcome outcome =
                InputChecks.required("outcome", InputChecks.choice("outcome", body.text("outcome"), Outcome.values()));
        return disputes.close(
                id, new DisputeClosing(outcome, body.cents("netCents"), body.texts("adjustments")), caller);
    }
}
