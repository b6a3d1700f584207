package org.pitledger.service.surveillance.queue;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.names.Listed;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.surveillance.disputes.GuestClaim;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Lists and works exceptions over HTTP. */
@RestController
class ExceptionsController {
    private final ExceptionQueue queue;
    private final ExceptionWork work;

    ExceptionsController(ExceptionQueue queue, ExceptionWork work) {
        this.queue = queue;
        this.work = work;
    }

    @GetMapping("/api/v1/exceptions")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    QueuePage<QueueItem> exceptions(
            @RequestParam @Nullable String status,
            @RequestParam @Nullable String subject,
            @RequestParam @Nullable String kind,
            @RequestParam @Listed(NameKind.TABLE) @Nullable String table,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            @RequestParam(defaultValue = "") String cursor,
            @RequestParam(defaultValue = "100") int limit,
            Caller caller) {
        var filter = new QueueFilter(
                InputChecks.choice("status", status, QueueItem.Status.values()),
                CaseSubject.parse(subject),
                kind,
                table,
                DayRange.of(from, to));
        return queue.find(filter, cursor, limit, caller);
    }

    @GetMapping("/api/v1/exceptions/counts")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ExceptionQueue.Counts counts(
            @RequestParam @Nullable String subject,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            Caller caller) {
        return queue.counts(
                new QueueFilter(null, CaseSubject.parse(subject), null, null, DayRange.of(from, to)), caller);
    }

    @GetMapping("/api/v1/exceptions/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    QueueItem exception(@PathVariable String id, Caller caller) {
        return queue.get(id, caller);
    }

    @PostMapping("/api/v1/exceptions/{id}/take")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    QueueItem take(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        return work.take(id, Body.of(request, "version").text("version"), caller);
    }

    @PostMapping("/api/v1/exceptions/{id}/clear")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    QueueItem clear(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "version", "reason");
        return work.clear(id, body.text("version"), body.text("reason"), caller);
    }

    @PostMapping("/api/v1/exceptions/{id}/dispute")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    QueueItem dispute(@PathVariable String id, HttpServletRequest request, Caller caller) throws IOException {
        Body body = Body.of(request, "version", "claim", "seat", "player");
        var claim = new GuestClaim(body.requiredText("claim"), body.number("seat"), body.text("player"));
        return work.dispute(id, body.text("version"), claim, caller);
    }
}
