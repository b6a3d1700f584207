package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** February at three tables, with round figures and equal banks, so that sums often match by chance. */
record RoomMonth(List<Shift> shifts) {

    record Shift(
            LocalDate day,
            String table,
            String game,
            String name,
            int opener,
            int fills,
            int credits,
            int closer,
            int drop) {
        /** As {@link Readings#shifts} gives it. */
        String told() {
            return "%s.%s.%s %s %s".formatted(table, day, name, game, List.of(opener, fills, credits, closer, drop));
        }
    }

    static RoomMonth of(Random random) {
        List<Shift> shifts = new ArrayList<>();
        for (int day = 1; day <= 28; day++) {
            for (String table : List.of("BJ-1", "BJ-2", "BAC-1")) {
                int bank = 10_000;
                for (String name : List.of("day", "swing")) {
                    int closer = bank - 500 + 25 * random.nextInt(40);
                    shifts.add(new Shift(
                            LocalDate.of(2026, 2, day),
                            table,
                            table.startsWith("BJ") ? "blackjack" : "baccarat",
                            name,
                            bank,
                            500 * random.nextInt(4),
                            random.nextInt(4) == 0 ? 500 : 0,
                            closer,
                            100 * random.nextInt(40)));
                    bank = closer;
                }
            }
        }
        return new RoomMonth(shifts);
    }

    List<Shift> on(LocalDate day) {
        return shifts.stream().filter(shift -> shift.day().equals(day)).toList();
    }

    List<LocalDate> days() {
        return shifts.stream().map(Shift::day).distinct().toList();
    }
}
