package org.pitledger.service.recording;

import static org.pitledger.schemas.json.EventLimits.REQUEST_BYTES;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EventSource;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Takes events over HTTP. It reads them on the request's own thread, outside any lock. */
@RestController
class EventsController {

    private final Appender appender;
    private final AppendMeters meters;
    private final List<SubmissionRule> rules;

    EventsController(Appender appender, AppendMeters meters, List<SubmissionRule> rules) {
        this.appender = appender;
        this.meters = meters;
        this.rules = rules;
    }

    @PostMapping(
            path = "/api/v1/events",
            consumes = {MediaType.APPLICATION_NDJSON_VALUE, MediaType.APPLICATION_JSON_VALUE, "application/jsonl"},
            produces = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo({Role.TABLE, Role.SURVEILLANCE, Role.ACCOUNTING})
    Receipt append(HttpServletRequest request, Caller caller) throws IOException {
        try {
            var submission = new Submission(lines(body(request)), caller);
            rules.forEach(rule -> rule.check(submission));
            return appender.append(submission);
        } catch (Refusal refusal) {
            meters.refused(refusal);
            throw refusal;
        }
    }

    private static byte[] body(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() <= REQUEST_BYTES) {
            byte[] body = request.getInputStream().readNBytes(REQUEST_BYTES + 1);
            if (body.length <= REQUEST_BYTES) {
                return body;
            }
        }
        throw new Refusal(Refusal.Code.TOO_LARGE, "a request holds at most 8 MiB; send these events in several");
    }

    private static List<Submission.Line> lines(byte[] body) throws IOException {
        List<Submission.Line> lines = new ArrayList<>();
        EventSource source = EventSource.ofRequest(new ByteArrayInputStream(body));
        for (Event event = source.next(); event != null; event = source.next()) {
            lines.add(new Submission.Line(source.line(), event));
        }
        return lines;
    }
}
