package org.pitledger.replay.audit;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.LiveCards;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.LogLine;

/** Checks that no entry is withheld for longer than live cards may be. */
final class WithholdingCheck {
    /** Clocks differ: between nodes, and between the ledger and the auditor. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    private long count;
    private long first;
    private @Nullable Instant firstRecordedBy;
    private Instant lastRecorded = Instant.MIN;

    /** A stand-in shows no time, but it was recorded no later than the next entry that does. */
    void take(LogLine line) {
        if (line instanceof Entry entry) {
            lastRecorded = entry.recordedAt();
            if (count > 0 && firstRecordedBy == null) {
                firstRecordedBy = lastRecorded;
            }
        } else if (count++ == 0) {
            first = line.index();
        }
    }

    void finish(Optional<Instant> time, AuditFindings findings) {
        Instant now = time.filter(lastRecorded::isBefore).orElse(lastRecorded);
        if (firstRecordedBy != null
                && firstRecordedBy.plus(LiveCards.LONGEST_SECRECY).plus(GRACE).isBefore(now)) {
            findings.fault(
                    "Entry %d is withheld, which is overdue: it was recorded by %s, it is now %s, and cards are secret for ten minutes at most."
                            .formatted(first, firstRecordedBy, now.truncatedTo(ChronoUnit.SECONDS)));
        } else if (count > 0) {
            findings.note("Took %s with live cards by hash alone; a later audit will read them."
                    .formatted(CountText.of(count, "event")));
        }
    }
}
