package org.pitledger.service.accounting.sheets;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/**
 * What a sheet held, and what became of it or, in a dry run, would.
 *
 * @param shifts how many different shifts it holds; the drop and the counted win are their sums
 * @param newShifts those that the ledger did not have
 * @param changedShifts those that it proposes to amend or to void
 * @param accepted events stored; {@code duplicates} were stored before
 * @param missing the stored shifts that an earlier version of the sheet had
 * @param leftOut the tabs, columns and rows that were passed over, in words
 * @param warnings what was assumed, and what is in doubt but does not stop the sheet
 * @param layout the name of the saved layout that it was read with
 * @param correction the number of the correction that it proposed
 */
public record SheetReceipt(
        boolean dryRun,
        int shifts,
        int newShifts,
        int changedShifts,
        int accepted,
        int duplicates,
        long dropCents,
        long countedWinCents,
        List<Row> rows,
        List<Missing> missing,
        List<String> leftOut,
        List<String> warnings,
        @Nullable String layout,
        @Nullable Integer correction) {

    /** How a row stands to the ledger. */
    public enum Status {
        NEW,
        KNOWN,
        /** The row is as it was first stored, and the shift has been amended since. The amendment stands. */
        AMENDED,
        /** The same, where the shift has been voided. */
        VOIDED,
        CHANGED,
        /** An amendment that makes this very change waits for approval. */
        WAITING;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One figure or name as it {@code was} in the ledger, and as it {@code is} in the sheet. */
    public record Change(String figure, String was, String is) {
        static List<Change> between(ShiftFigures was, ShiftFigures is) {
            return is.differences(was).stream()
                    .map(column -> new Change(column.heading(), was.show(column), is.show(column)))
                    .toList();
        }
    }

    /**
     * A stored shift that the sheet no longer has.
     *
     * @param name its table, day and shift
     * @param voided whether the sheet proposes to void it
     */
    public record Missing(String stream, String name, long dropCents, boolean voided) {}

    /**
     * One shift as it was read.
     *
     * @param openedAt null, as is {@code closedAt}, where the row gives no times
     * @param known whether the ledger had it already
     */
    public record Row(
            String stream,
            LocalDate day,
            String table,
            String game,
            String shift,
            @Nullable Instant openedAt,
            @Nullable Instant closedAt,
            boolean allHands,
            long openerCents,
            long fillsCents,
            long creditsCents,
            long closerCents,
            long dropCents,
            long countedWinCents,
            boolean known,
            Status status,
            List<Change> changes) {

        static Row of(RowMatch match) {
            SheetShift shift = match.shift();
            StoredShift stored = match.stored();
            ShiftOpened opening = shift.opening();
            return new Row(
                    shift.stream(),
                    shift.day(),
                    opening.table(),
                    opening.game(),
                    opening.shift(),
                    shift.isTimed() ? shift.openedAt().toInstant() : null,
                    shift.isTimed() ? shift.closedAt().toInstant() : null,
                    Boolean.TRUE.equals(opening.allHands()),
                    opening.openerCents(),
                    shift.fillsCents(),
                    shift.creditsCents(),
                    shift.closerCents(),
                    shift.dropCents(),
                    shift.countedWinCents(),
                    stored != null,
                    match.status(),
                    stored == null ? List.of() : Change.between(stored.figures(), shift.figures()));
        }
    }
}
