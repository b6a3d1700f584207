package org.pitledger.books.accounts;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;

/** One use of a numbered fill or credit slip, by the event {@code seq} of the shift {@code stream}. */
public record Slip(Kind kind, long number, Instant at, String stream, int seq) {

    /** By kind and number, and the uses of one number from first to last. */
    public static final Comparator<Slip> ORDER = Comparator.comparing(Slip::kind)
            .thenComparingLong(Slip::number)
            .thenComparing(Slip::at)
            .thenComparing(Slip::stream)
            .thenComparingInt(Slip::seq);

    /** Empty unless the event is a fill or credit with a number. */
    public static Optional<Slip> usedBy(Event event) {
        if (event.fact() instanceof FillIssued fill) {
            return of(Kind.FILL, fill.slip(), event);
        }
        return event.fact() instanceof CreditIssued credit ? of(Kind.CREDIT, credit.slip(), event) : Optional.empty();
    }

    private static Optional<Slip> of(Kind kind, @Nullable Long number, Event event) {
        return Optional.ofNullable(number)
                .map(used -> new Slip(kind, used, event.at().toInstant(), event.stream(), event.seq()));
    }

    /** Each kind has its own run of numbers. */
    public enum Kind {
        FILL,
        CREDIT
    }
}
