package org.pitledger.books.reports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
            Map<Group, ShiftSums> now = grouped(thisYear, period, day);
            Map<Group, ShiftSums> then = grouped(lastYear, period, yearAgo);
            Stream.concat(now.keySet().stream(), then.keySet().stream())
                    .distinct()
                    .sorted(Group.ORDER)
                    .forEachOrdered(group -> rows.add(row(
                            period, day, group, now.getOrDefault(group, ShiftSums.of(List.of())), then.get(group))));
        }
        return rows;
    }

    private static Map<Group, ShiftSums> grouped(List<CountedShift> shifts, Period period, LocalDate day) {
        LocalDate start = period.start(day);
        Map<Group, ShiftSums> groups = new HashMap<>();
        shifts.stream()
                .filter(shift -> !shift.account().day().isBefore(start))
                .collect(Collectors.groupingBy(shift -> Group.narrowest(shift.account(), period)))
                .forEach((narrowest, members) -> {
                    ShiftSums sums = ShiftSums.of(members);
                    narrowest.rows().forEach(group -> groups.merge(group, sums, ShiftSums::plus));
                });
        return groups;
    }

    private static RollUp row(Period period, LocalDate day, Group group, ShiftSums now, @Nullable ShiftSums then) {
        Optional<ShiftSums> lastYear = Optional.ofNullable(then);
        return new RollUp(
                period,
                period.start(day),
                day,
                orNull(group.shift()),
                orNull(group.table()),
                orNull(group.game()),
                now,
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

        static Group narrowest(ShiftAccount shift, Period period) {
            return new Group(period == Period.SHIFT ? shift.shift() : "", shift.table(), shift.game());
        }

        /** The three rows that a shift adds to: its table's, its game's and the total. */
        List<Group> rows() {
            return List.of(new Group(shift, table, ""), new Group(shift, "", game), new Group(shift, "", ""));
        }
    }
}
