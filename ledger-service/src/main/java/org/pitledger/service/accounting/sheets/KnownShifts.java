package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitledger.books.History;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.platform.requests.RequestRefused;

/** What the ledger already holds of a sheet's shifts. The appender would find most conflicts, but cannot name a cell. */
final class KnownShifts {
    private static final String LEDGER = "in the ledger";
    private static final String CURE = "Put the cell back, and have a wrong figure amended.";

    private final Map<String, History> stored = new HashMap<>();

    private final Map<String, String> namesInUse;

    /** Takes the entries of the sheet's streams and of their corrections, and {@link Shifts#namesInUse} on its days. */
    KnownShifts(Collection<List<Entry>> streams, Map<String, String> namesInUse) {
        this.namesInUse = namesInUse;
        streams.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(entry -> CorrectionFact.correctedBy(entry.event().stream())))
                .forEach((stream, entries) -> stored.put(stream, new History(entries)));
    }

    boolean has(SheetShift shift) {
        return stored.containsKey(shift.stream());
    }

    /** Whether the row was put right along with the ledger, so that there is nothing to send. */
    boolean isAmendedTo(SheetShift shift) {
        History history = stored.get(shift.stream());
        return history != null
                && history.isAmended()
                && shift.conflictWith(history.events(), LEDGER, CURE).isEmpty();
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
        History history = stored.get(shift.stream());
        if (history == null) {
            return Optional.ofNullable(namesInUse.get(shift.stream()))
                    .filter(other -> !other.equals(shift.stream()))
                    .map(other -> shift.row()
                            .cell(Column.SHIFT)
                            .refusal("is already in the ledger for this table and day, as shift " + other
                                    + "; take the row out, or its drop would count twice."));
        }
        List<Event> asSent = history.originalEvents();
        return shift.conflictWith(asSent, LEDGER, CURE)
                .flatMap(any -> shift.conflictWith(history.events(), LEDGER, CURE));
    }
}
