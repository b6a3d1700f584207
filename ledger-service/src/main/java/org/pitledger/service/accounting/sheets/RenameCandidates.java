package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The stored shifts that no row of a sheet names, among which a row with a corrected name may find its own. */
final class RenameCandidates {

    private final Map<Object, List<StoredShift>> byAmounts = new HashMap<>();
    private final Map<Object, List<StoredShift>> byDay = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    RenameCandidates(List<StoredShift> shifts) {
        for (StoredShift shift : shifts) {
            byAmounts
                    .computeIfAbsent(shift.figures().cents(), any -> new ArrayList<>())
                    .add(shift);
            byDay.computeIfAbsent(shift.figures().day(), any -> new ArrayList<>())
                    .add(shift);
        }
    }

    /** Of those with all the row's amounts, the one whose names are nearest. */
    Optional<StoredShift> sameAmounts(SheetShift row, Predicate<StoredShift> eligible) {
        ShiftFigures figures = row.figures();
        return byAmounts.getOrDefault(figures.cents(), List.of()).stream()
                .filter(shift -> !taken.contains(shift.stream()) && eligible.test(shift))
                .min(Comparator.comparingInt(
                        shift -> figures.differences(shift.figures()).size()));
    }

    /** The only one of the row's day that differs from it in just one amount. */
    Optional<StoredShift> mostAmounts(SheetShift row, Predicate<StoredShift> eligible) {
        List<StoredShift> near = byDay.getOrDefault(row.day(), List.of()).stream()
                .filter(shift -> !taken.contains(shift.stream()) && eligible.test(shift))
                .filter(shift -> Column.BOOKED.stream()
                                .filter(column -> shift.figures().cents(column) != row.cents(column))
                                .count()
                        == 1)
                .toList();
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    void remove(StoredShift shift) {
        taken.add(shift.stream());
    }
}
