package org.pitledger.service.recording.livecards;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the log byte for byte, live cards aside. */
@RestController
class EntriesController {
    private static final int MAX_LINES = 4_000;
    private static final int WRITE_BYTES = 64 * 1024;

    private final RedactedLog redactedLog;

    EntriesController(RedactedLog redactedLog) {
        this.redactedLog = redactedLog;
    }

    @GetMapping("/api/v1/log/entries")
    @OpenTo(Role.AUDITOR)
    void entries(
            @RequestParam(defaultValue = "0") long start,
            @RequestParam(defaultValue = "1000") long count,
            @RequestParam @Nullable String live,
            HttpServletResponse response)
            throws IOException {
        if (start < 0 || count < 0) {
            throw RequestRefused.invalidParameter("start and count cannot be negative.");
        }
        boolean standIns = "hash".equals(InputChecks.oneOf("live", live, List.of("stop", "hash")));
        List<byte[]> lines = redactedLog.read(start, (int) Math.min(count, MAX_LINES)).stream()
                .takeWhile(line -> standIns || !line.isStandIn())
                .map(RedactedLog.Line::bytes)
                .toList();
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        // Chunks are slow to read, and each write passes through several wrappers.
        response.setContentLengthLong(
                lines.stream().mapToLong(line -> line.length + 1).sum());
        OutputStream body = new BufferedOutputStream(response.getOutputStream(), WRITE_BYTES);
        for (byte[] line : lines) {
            body.write(line);
            body.write('\n');
        }
        body.flush();
    }
}
