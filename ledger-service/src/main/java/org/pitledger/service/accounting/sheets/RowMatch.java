package org.pitledger.service.accounting.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.accounting.sheets.SheetReceipt.Status;

/**
 * One row of a sheet beside the stored shift that it is about.
 *
 * @param shift under the stored shift's stream, if there is one
 * @param stored null for a new shift
 */
record RowMatch(SheetShift shift, @Nullable StoredShift stored, Status status) {

    static RowMatch asNew(SheetShift shift) {
        return new RowMatch(shift, null, Status.NEW);
    }

    static RowMatch of(SheetShift row, StoredShift stored) {
        SheetShift shift = row.inStream(stored.stream());
        ShiftFigures figures = shift.figures();
        if (figures.differences(stored.figures()).isEmpty()) {
            return new RowMatch(shift, stored, Status.KNOWN);
        }
        boolean proposed = stored.eventsOnceApproved()
                .filter(events -> figures.differences(ShiftFigures.of(events)).isEmpty())
                .isPresent();
        return new RowMatch(shift, stored, proposed ? Status.WAITING : Status.CHANGED);
    }

    boolean isRenamed() {
        return status == Status.CHANGED && differences().stream().anyMatch(Column.KEY::contains);
    }

    List<Column> differences() {
        return stored == null ? List.of() : shift.figures().differences(stored.figures());
    }
}
