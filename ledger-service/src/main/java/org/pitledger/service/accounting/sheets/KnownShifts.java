package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.platform.requests.RequestRefused;

/** What the ledger already holds of a sheet's shifts. The appender would find most conflicts, but cannot name a cell. */
final class KnownShifts {
    private static final String LEDGER = "in the ledger";
    private static final String CURE = "Put the cell back, and have a wrong figure amended.";

    private final Map<String, Stored> stored;
    private final Map<String, String> namesInUse;

    /** Takes those of the sheet's streams that the ledger holds, and {@link Shifts#namesInUse} on its days. */
    KnownShifts(Map<String, Stored> stored, Map<String, String> namesInUse) {
        this.stored = stored;
        this.namesInUse = namesInUse;
    }

    boolean has(SheetShift shift) {
        return stored.containsKey(shift.stream());
    }

    /** Whether the row was put right along with the ledger, so that there is nothing to send. */
    boolean isAmendedTo(SheetShift shift) {
        Stored known = stored.get(shift.stream());
        return known != null
                && known.isAmended()
                && shift.conflictWith(known.events(), LEDGER, CURE).isEmpty();
    }

    /** Each shift once. Throws a problem that names the cells of the first conflicts, if there is any. */
    Collection<SheetShift> withoutConflict(List<SheetShift> shifts) {
        Map<String, SheetShift> distinct = new LinkedHashMap<>();
        List<BadSheet> conflicts = new ArrayList<>();
        for (SheetShift shift : shifts) {
            SheetShift above = distinct.putIfAbsent(shift.stream(), shift);
            Optional<BadSheet> conflict = above == null
                    ? conflictWithTheLedger(shift)
                    : shift.conflictWith(
                            above.events(),
                            "in the row of cell " + above.row().cell(Column.DAY).name(),
                            "Keep one row for each shift.");
            conflict.filter(any -> conflicts.size() < TableSheet.MAX_FAULTS_SHOWN)
                    .ifPresent(conflicts::add);
        }
        if (!conflicts.isEmpty()) {
            throw BadSheet.refusal(RequestRefused.Kind.CONFLICT, "conflict", conflicts);
        }
        return distinct.values();
    }

    private Optional<BadSheet> conflictWithTheLedger(SheetShift shift) {
        Stored known = stored.get(shift.stream());
        if (known == null) {
            return Optional.ofNullable(namesInUse.get(shift.stream()))
                    .filter(other -> !other.equals(shift.stream()))
                    .map(other -> shift.row()
                            .cell(Column.SHIFT)
                            .refusal("is already in the ledger for this table and day, as shift " + other
                                    + "; take the row out, or its drop would count twice."));
        }
        return shift.conflictWith(known.asSent(), LEDGER, CURE)
                .flatMap(any -> shift.conflictWith(known.events(), LEDGER, CURE));
    }

    /** The start of a stored stream: as many events as a row of a sheet has, as they were sent and as they stand. */
    record Stored(List<Event> asSent, List<Event> events, boolean isAmended) {
        private static final int ROW_EVENTS = 5;

        static Stored of(History history) {
            return new Stored(
                    history.originalEvents().stream().limit(ROW_EVENTS).toList(),
                    history.events().stream().limit(ROW_EVENTS).toList(),
                    history.isAmended());
        }
    }
}
