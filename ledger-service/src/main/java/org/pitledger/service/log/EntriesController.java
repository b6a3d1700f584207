package org.pitledger.service.log;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.pitledger.service.web.OpenTo;
import org.pitledger.service.web.Problem;
import org.pitledger.service.web.Role;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the log byte for byte. */
@RestController
class EntriesController {

    private final Log log;

    EntriesController(Log log) {
        this.log = log;
    }

    @GetMapping("/api/v1/log/entries")
    @OpenTo(Role.AUDITOR)
    void entries(
            @RequestParam(defaultValue = "0") long start,
            @RequestParam(defaultValue = "1000") long count,
            HttpServletResponse response)
            throws IOException {
        if (start < 0 || count < 0) {
            throw Problem.invalidParameter("start and count cannot be negative.");
        }
        List<byte[]> leaves = log.leaves(start, (int) Math.min(count, LogEventStore.PAGE));
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        OutputStream body = response.getOutputStream();
        for (byte[] leaf : leaves) {
            body.write(leaf);
            body.write('\n');
        }
    }
}
