package org.pitledger.service.corrections;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.pitledger.schemas.events.CorrectionFact.Edit;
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

/** Proposes and decides corrections over HTTP. */
@RestController
class CorrectionsController {
    private final Corrections corrections;

    CorrectionsController(Corrections corrections) {
        this.corrections = corrections;
    }

    @PostMapping("/api/v1/amendments")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    @ResponseStatus(HttpStatus.CREATED)
    ShownCorrection amend(HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "stream", "edits", "reason");
        List<RequestedEdit> edits = body.parts("edits", "action", "seq", "event").stream()
                .map(edit -> new RequestedEdit(
                        InputChecks.required(
                                "action", InputChecks.choice("action", edit.text("action"), Edit.Action.values())),
                        edit.number("seq"),
                        edit.json("event")))
                .toList();
        return corrections.amend(body.requiredText("stream"), edits, body.text("reason"), caller);
    }

    @PostMapping("/api/v1/adjustments")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    @ResponseStatus(HttpStatus.CREATED)
    ShownCorrection adjust(HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "stream", "netCents", "seat", "shift", "day", "reason");
        var payment = new Payment(
                InputChecks.required("netCents", body.cents("netCents")),
                body.number("seat"),
                body.text("shift"),
                body.day("day"));
        return corrections.adjust(body.requiredText("stream"), payment, body.text("reason"), caller);
    }

    @GetMapping("/api/v1/corrections/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ShownCorrection correction(@PathVariable String id, Caller caller) {
        return corrections.get(id, caller);
    }

    @PostMapping("/api/v1/corrections/{id}/approve")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ShownCorrection approve(@PathVariable String id, Caller caller) {
        return corrections.approve(id, caller);
    }

    @PostMapping("/api/v1/corrections/{id}/reject")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ShownCorrection reject(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        return corrections.reject(id, Body.of(request, "reason").text("reason"), caller);
    }

    @PostMapping("/api/v1/corrections/{id}/withdraw")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ShownCorrection withdraw(@PathVariable String id, Caller caller) {
        return corrections.withdraw(id, caller);
    }
}
