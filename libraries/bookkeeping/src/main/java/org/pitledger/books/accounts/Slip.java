package org.pitledger.books.accounts;

import java.time.Instant;
import java.util.Comparator;

/** One use of a numbered fill or credit slip, by the event {@code seq} of the shift {@code stream}. */
public record Slip(Kind kind, long number, Instant at, String stream, int seq) {

    /** By kind and number, and the uses of one number from first to last. */
    public static final Comparator<Slip> ORDER = Comparator.comparing(Slip::kind)
            .thenComparingLong(Slip::number)
            .thenComparing(Slip::at)
            .thenComparing(Slip::stream)
            .thenComparingInt(Slip::seq);

    /** Each kind has its own run of numbers. */
    public enum Kind {
        FILL,
        CREDIT
    }
}
