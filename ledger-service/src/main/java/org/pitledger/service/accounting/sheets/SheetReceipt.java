package org.pitledger.service.accounting.sheets;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/**
 * What a sheet held, and what became of it or, in a dry run, would.
 *
 * @param shifts how many different shifts it holds; the drop and the counted win are their sums
 * @param newShifts those that the ledger did not have
 * @param accepted events stored; {@code duplicates} were stored before
 * @param leftOut the columns and rows that were passed over, in words
 */
public record SheetReceipt(
        boolean dryRun,
        int shifts,
        int newShifts,
        int accepted,
        int duplicates,
        long dropCents,
        long countedWinCents,
        List<Row> rows,
        List<String> leftOut) {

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
            boolean known) {

        static Row of(SheetShift shift, boolean known) {
            ShiftOpened opening = shift.opening();
            boolean timed = shift.closedAt().isAfter(shift.openedAt());
            return new Row(
                    shift.stream(),
                    shift.day(),
                    opening.table(),
                    opening.game(),
                    opening.shift(),
                    timed ? shift.openedAt().toInstant() : null,
                    timed ? shift.closedAt().toInstant() : null,
                    Boolean.TRUE.equals(opening.allHands()),
                    opening.openerCents(),
                    shift.fillsCents(),
                    shift.creditsCents(),
                    shift.closerCents(),
                    shift.dropCents(),
                    shift.countedWinCents(),
                    known);
        }
    }
}
