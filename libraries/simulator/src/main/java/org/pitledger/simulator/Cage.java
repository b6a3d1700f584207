package org.pitledger.simulator;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Issues the property's slips in order, and picks the shifts that get the planted faults. */
final class Cage {

    private static final List<Fault.Kind> SHIFT_FAULTS =
            List.of(Fault.Kind.SKIMMED_DROP, Fault.Kind.MISSING_FILL_SLIP, Fault.Kind.MISCOUNT);
    private static final long FIRST_FILL_SLIP = 1001;
    private static final long FIRST_CREDIT_SLIP = 501;

    private final Map<Fault.Kind, LocalDate> dueFrom = new EnumMap<>(Fault.Kind.class);
    private final Set<String> struck = new HashSet<>();
    private final Consumer<Fault> faults;
    private long fillSlip = FIRST_FILL_SLIP;
    private long creditSlip = FIRST_CREDIT_SLIP;

    /** The faults fall due a quarter, a half and three quarters of the way through the days. */
    Cage(FloorSettings settings, LocalDate lastDay, Consumer<Fault> faults) {
        this.faults = faults;
        LocalDate firstDay = Shift.dayOf(settings.start());
        long days = ChronoUnit.DAYS.between(firstDay, lastDay);
        for (int i = 0; i < SHIFT_FAULTS.size(); i++) {
            if (settings.shifts() && settings.planted().contains(SHIFT_FAULTS.get(i))) {
                dueFrom.put(SHIFT_FAULTS.get(i), firstDay.plusDays(days * (i + 1) / 4));
            }
        }
    }

    /** A lost first slip would leave no gap to see. */
    boolean hasIssuedAFill() {
        return fillSlip > FIRST_FILL_SLIP;
    }

    long nextFillSlip() {
        return fillSlip++;
    }

    long nextCreditSlip() {
        return creditSlip++;
    }

    /** Whether this fault is to happen now. Each happens once, and no two on one shift. */
    boolean strikes(Fault fault, LocalDate day) {
        LocalDate due = dueFrom.get(fault.kind());
        if (due == null || day.isBefore(due) || !struck.add(fault.stream())) {
            return false;
        }
        dueFrom.remove(fault.kind());
        faults.accept(fault);
        return true;
    }
}
