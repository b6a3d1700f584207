package org.pitledger.service.surveillance.queue;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.ExceptionFact;
import org.pitledger.schemas.events.ExceptionFact.ExceptionCleared;
import org.pitledger.schemas.events.ExceptionFact.ExceptionDisputed;
import org.pitledger.schemas.events.ExceptionFact.ExceptionTaken;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.corrections.cases.PlaceAndTime;

/**
 * An exception, and where the work on it stands. It holds no live card.
 *
 * @param id its round or shift, a dot and its kind; the same after a rebuild
 * @param cents the net amount overpaid, the amount won, or the difference found, where it has one
 * @param version changes when something new is wrong, which makes it open again
 * @param work the latest; on an open exception, it was done before something new was wrong
 * @param closedBecause why it no longer applies; null unless it is closed
 */
public record QueueItem(
        String id,
        String kind,
        Status status,
        PlaceAndTime about,
        @Nullable BigInteger cents,
        String detail,
        String version,
        @Nullable Work work,
        @Nullable String closedBecause) {

    static QueueItem of(Detection detection, @Nullable Entry work) {
        return new QueueItem(
                        detection.id(),
                        detection.kind(),
                        Status.OPEN,
                        detection.about(),
                        detection.cents(),
                        detection.detail(),
                        detection.version(),
                        null,
                        null)
                .after(work);
    }

    /** The same exception, with this entry as the latest work on it. */
    QueueItem after(@Nullable Entry entry) {
        if (entry == null) {
            return this;
        }
        ExceptionFact fact = (ExceptionFact) entry.event().fact();
        var done = new Work(
                Status.after(fact),
                fact.person(),
                entry.recordedAt(),
                fact instanceof ExceptionCleared cleared ? cleared.reason() : null,
                fact instanceof ExceptionDisputed disputed
                        ? new CaseId(about.stream(), disputed.dispute()).toString()
                        : null);
        return new QueueItem(
                id,
                kind,
                fact.version().equals(version) ? done.status() : Status.OPEN,
                about,
                cents,
                detail,
                version,
                done,
                null);
    }

    QueueItem closed(String reason) {
        return new QueueItem(id, kind, Status.CLOSED, about, cents, detail, version, work, reason);
    }

    public enum Status {
        OPEN,
        TAKEN,
        CLEARED,
        DISPUTED,
        CLOSED;

        static Status after(ExceptionFact work) {
            if (work instanceof ExceptionTaken) {
                return TAKEN;
            }
            return work instanceof ExceptionCleared ? CLEARED : DISPUTED;
        }

        /** Whether it still waits in the queue. */
        public boolean waits() {
            return this == OPEN || this == TAKEN;
        }

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a person did: with the {@code reason} for which they cleared it, or the id of the {@code dispute} it became. */
    public record Work(
            Status status,
            String by,
            Instant at,
            @Nullable String reason,
            @Nullable String dispute) {}
}
