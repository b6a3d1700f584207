package org.pitledger.replay.audit;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.pitledger.replay.ledger.Answer;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.Failure;

/** The service's answers, fetched before the checkpoint so that each is as of a size that the audit will pass. */
record ServiceAnswers(ServedRows rows, ServedReports reports, long logSize, AuditFindings findings) {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);
    private static final int MAX_POLLS = 50;

    static ServiceAnswers of(LedgerClient ledger, long logSize) {
        awaitProjections(ledger, logSize);
        var findings = new AuditFindings();
        var rows = new ServedRows(ledger, findings);
        return new ServiceAnswers(
                rows, new ServedReports(ledger, rows.tables(), rows.dealers(), findings), logSize, findings);
    }

    void schedule(ScheduledChecks scheduled, Recalculation recalculation) {
        rows.sizes().forEach(size -> scheduled.at(size, () -> recalculation.showUnfinished(size)));
        reports.sizes().forEach(size -> scheduled.at(size, () -> reports.compare(size, recalculation.reports())));
    }

    List<Long> sizes() {
        return Stream.concat(rows.sizes().stream(), reports.sizes().stream()).toList();
    }

    AuditFindings finish() {
        rows.finish();
        reports.finish();
        long least = Collections.min(sizes());
        if (least < logSize) {
            findings.obstructed(Failure.of(
                    "the service's verdicts and reports cover only %s of the %s entries that it had; audit again once /status shows it caught up"
                            .formatted(CountText.of(least), CountText.of(logSize))));
        }
        return findings;
    }

    /** Waits for as long as the projections keep moving. */
    private static void awaitProjections(LedgerClient ledger, long size) {
        long covered = -1;
        for (int pauses = 0; pauses < MAX_POLLS; pauses++) {
            Answer status = ledger.get("/status");
            long now =
                    status.number("events").orElse(0L) - status.number("behind").orElse(0L);
            if (now >= size) {
                return;
            }
            pauses = now > covered ? 0 : pauses;
            covered = Math.max(covered, now);
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }
}
