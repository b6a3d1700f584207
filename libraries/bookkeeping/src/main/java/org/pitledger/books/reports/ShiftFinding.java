package org.pitledger.books.reports;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Something about a shift that accounting should look into.
 *
 * @param cents the difference that was found, where it is one of money
 */
public record ShiftFinding(Code code, @Nullable BigInteger cents, String detail) {

    /** The kinds of finding. */
    public enum Code {
        UNEXPLAINED_WIN,
        COUNT_MISMATCH,
        COUNT_MISSING,
        BUY_IN_MISMATCH,
        OPENER_MISMATCH,
        SLIP_GAP,
        SLIP_REUSED;

        /** The published spelling, as in {@code slip-gap}. */
        @JsonValue
        public String id() {
            return ReportFigures.id(this);
        }
    }
}
