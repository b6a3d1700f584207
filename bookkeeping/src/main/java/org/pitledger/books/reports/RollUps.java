package org.pitledger.books.reports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.Totals;
import org.pitledger.books.reports.RollUp.Period;

/** Rolls the shifts up to one gaming day: for each period, by table, by game and in all. */
final class RollUps {

    private static final Comparator<String> NONE_LAST =
            Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder());

    private RollUps() {}

    /** For the scope's last day or, where that is left open, the last that has a shift. */
    static List<RollUp> rows(Totals totals, Scope scope) {
        Optional<LocalDate> day = scope.to().equals(Scope.ALL.to())
                ? totals.lastShiftDay(scope.from(), scope.to())
                : Optional.of(scope.to());
        return day.map(last -> upTo(last, totals, scope)).orElse(List.of());
    }

    private static List<RollUp> upTo(LocalDate day, Totals totals, Scope scope) {
        LocalDate yearAgo = day.minusYears(1);
        List<CountedShift> thisYear = CountedShift.in(totals, scope.withDays(day.withDayOfYear(1), day));
        List<CountedShift> lastYear = CountedShift.in(totals, scope.withDays(yearAgo.withDayOfYear(1), yearAgo));
        List<RollUp> rows = new ArrayList<>();
        for (Period period : Period.values()) {
            Map<Group, List<CountedShift>> now = grouped(thisYear, period, day);
            Map<Group, List<CountedShift>> then = grouped(lastYear, period, yearAgo);
            Stream.concat(now.keySet().stream(), then.keySet().stream())
                    .distinct()
                    .sorted(Group.ORDER)
                    .forEachOrdered(group ->
                            rows.add(row(period, day, group, now.getOrDefault(group, List.of()), then.get(group))));
        }
        return rows;
    }

    private static Map<Group, List<CountedShift>> grouped(List<CountedShift> shifts, Period period, LocalDate day) {
        Map<Group, List<CountedShift>> groups = new HashMap<>();
        LocalDate start = period.start(day);
        for (CountedShift shift : shifts) {
            ShiftAccount account = shift.account();
            if (!account.day().isBefore(start)) {
                String name = period == Period.SHIFT ? account.shift() : "";
                for (Group group : List.of(
                        new Group(name, account.table(), ""),
                        new Group(name, "", account.game()),
                        new Group(name, "", ""))) {
                    groups.computeIfAbsent(group, any -> new ArrayList<>()).add(shift);
                }
            }
        }
        return groups;
    }

    private static RollUp row(
            Period period, LocalDate day, Group group, List<CountedShift> now, @Nullable List<CountedShift> then) {
        Optional<ShiftSums> lastYear = Optional.ofNullable(then).map(ShiftSums::of);
        return new RollUp(
                period,
                period.start(day),
                day,
                orNull(group.shift()),
                orNull(group.table()),
                orNull(group.game()),
                ShiftSums.of(now),
                lastYear.map(ShiftSums::dropCents).orElse(null),
                lastYear.map(ShiftSums::countedWinCents).orElse(null),
                lastYear.map(ShiftSums::holdPercent).orElse(null));
    }

    private static @Nullable String orNull(String id) {
        return id.isEmpty() ? null : id;
    }

    /** An empty id stands for any. */
    private record Group(String shift, String table, String game) {
        static final Comparator<Group> ORDER = Comparator.comparing(Group::shift)
                .thenComparing(Group::table, NONE_LAST)
                .thenComparing(Group::game, NONE_LAST);
    }
}
