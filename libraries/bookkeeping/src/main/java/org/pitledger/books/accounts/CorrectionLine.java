package org.pitledger.books.accounts;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.verdicts.Verdict;

/**
 * What one approved correction did to one figure. It is fixed at the approval, so the original stays on record.
 *
 * @param stream the round or shift that was corrected
 * @param paidInShift for an adjustment, the shift in which the chips moved; null where the cage paid
 * @param originalCents the figure before an amendment, and {@code correctedCents} after it; null where there was none
 * @param originalVerdict a round's verdict before an amendment, and {@code verdict} after it
 * @param index the entry of the log that approved it
 */
public record CorrectionLine(
        LocalDate day,
        String table,
        String game,
        String correction,
        Kind kind,
        String stream,
        @Nullable String paidInShift,
        Figure figure,
        @Nullable BigInteger originalCents,
        @Nullable BigInteger correctedCents,
        BigInteger changeCents,
        @Nullable Verdict originalVerdict,
        @Nullable Verdict verdict,
        String reason,
        String proposedBy,
        String approvedBy,
        Instant approvedAt,
        long index) {

    public static final Comparator<CorrectionLine> ORDER = Comparator.comparing(CorrectionLine::day)
            .thenComparingLong(CorrectionLine::index)
            .thenComparing(CorrectionLine::table)
            .thenComparing(CorrectionLine::game)
            .thenComparing(CorrectionLine::figure);

    /** The record was wrong, or money changed hands later. */
    public enum Kind {
        AMENDMENT,
        ADJUSTMENT;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A round has the first four, and a shift the rest. */
    public enum Figure {
        RECORDED_WIN,
        HANDLE,
        OVERPAID,
        UNDERPAID,
        COUNTED_WIN,
        OPENER,
        FILLS,
        CREDITS,
        CLOSER,
        DROP,
        BUY_INS;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
