package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The sums that a total or a summary of a sheet's shifts could give: of a run of rows, or of rows that share names. */
final class PossibleTotals {

    private static final List<Function<SheetShift, Object>> GROUPINGS = List.of(
            SheetShift::day,
            shift -> shift.opening().table(),
            shift -> shift.opening().game(),
            shift -> shift.opening().shift(),
            shift -> shift.row().row().first().tabName());

    /** For each column, the sum of the first n shifts, by n. */
    private final Map<Column, List<Long>> running = new EnumMap<>(Column.class);

    private final Map<Column, Set<Long>> runningValues = new EnumMap<>(Column.class);
    private final Map<Column, Set<Long>> ofSeveral = new EnumMap<>(Column.class);
    private final Map<Column, Set<Long>> ofOne = new EnumMap<>(Column.class);

    /** Takes the shifts in the order of their rows. */
    PossibleTotals(List<SheetShift> shifts) {
        for (Column column : Column.FLOWS) {
            List<Long> sums = new ArrayList<>(List.of(0L));
            shifts.forEach(shift -> sums.add(sums.get(sums.size() - 1) + shift.cents(column)));
            running.put(column, sums);
            runningValues.put(column, new HashSet<>(sums));
        }
        for (int picked = 0; picked < (1 << GROUPINGS.size()); picked++) {
            for (List<SheetShift> group : groups(shifts, picked)) {
                for (Column column : Column.FLOWS) {
                    (group.size() > 1 ? ofSeveral : ofOne)
                            .computeIfAbsent(column, any -> new HashSet<>())
                            .add(group.stream()
                                    .mapToLong(shift -> shift.cents(column))
                                    .sum());
                }
            }
        }
    }

    /** Whether a total that stands below this many shifts could be this amount. */
    boolean explain(Column column, long cents, int shiftsAbove) {
        return explainUnlabelled(column, cents, shiftsAbove)
                || ofOne.getOrDefault(column, Set.of()).contains(cents)
                || runningValues.getOrDefault(column, Set.of()).contains(soFar(column, shiftsAbove) + cents);
    }

    /** The same, but without the matches that a shift with its names left off would often make by chance. */
    boolean explainUnlabelled(Column column, long cents, int shiftsAbove) {
        return ofSeveral.getOrDefault(column, Set.of()).contains(cents)
                || runningValues.getOrDefault(column, Set.of()).contains(soFar(column, shiftsAbove) - cents);
    }

    private long soFar(Column column, int shifts) {
        return running.getOrDefault(column, List.of(0L)).get(shifts);
    }

    private static Iterable<List<SheetShift>> groups(List<SheetShift> shifts, int picked) {
        Map<List<Object>, List<SheetShift>> groups = new HashMap<>();
        for (SheetShift shift : shifts) {
            List<Object> names = new ArrayList<>();
            for (int i = 0; i < GROUPINGS.size(); i++) {
                if (((picked >> i) & 1) == 1) {
                    names.add(GROUPINGS.get(i).apply(shift));
                }
            }
            groups.computeIfAbsent(names, any -> new ArrayList<>()).add(shift);
        }
        return groups.values();
    }
}
