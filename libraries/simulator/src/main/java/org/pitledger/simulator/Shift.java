package org.pitledger.simulator;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.stream.Stream;

/** The hours of one shift of one gaming day. The room is dark from 02:00 to 10:00. */
record Shift(LocalDate day, boolean swing, Instant opens, Instant closes) {

    private static final LocalTime DAY_STARTS = LocalTime.of(6, 0);

    /** Longer than the longest round, so that none runs past the close. */
    private static final Duration LAST_CALL = Duration.ofMinutes(7);

    static Instant startOf(LocalDate day) {
        return day.atTime(DAY_STARTS).atZone(Floor.ZONE).toInstant();
    }

    static LocalDate dayOf(Instant time) {
        LocalDate date = LocalDate.ofInstant(time, Floor.ZONE);
        return time.isBefore(startOf(date)) ? date.minusDays(1) : date;
    }

    /** The first shift that is not over by this time. */
    static Shift next(Instant time, boolean swingOnly) {
        return Stream.iterate(dayOf(time), day -> day.plusDays(1))
                .limit(2)
                .flatMap(day -> Stream.of(
                        new Shift(day, false, at(day, 10), at(day, 18)),
                        new Shift(day, true, at(day, 18), at(day.plusDays(1), 2))))
                .filter(shift -> shift.closes.isAfter(time) && (shift.swing || !swingOnly))
                .findFirst()
                .orElseThrow();
    }

    String name() {
        return swing ? "swing" : "day";
    }

    Instant lastCall() {
        return closes.minus(LAST_CALL);
    }

    /** The day's drop boxes are counted together, after the room closes. */
    Instant countStarts() {
        return at(day.plusDays(1), 4);
    }

    /** How fast guests arrive at this time, where 1 is a weekday evening. */
    double demand(Instant time) {
        int hour = time.atZone(Floor.ZONE).getHour();
        double byHour = switch (hour) {
            case 10, 11 -> 0.25;
            case 12, 13, 14, 0, 1 -> 0.5;
            case 15, 16, 17, 18, 23 -> 0.75;
            default -> 1;
        };
        boolean weekend = day.getDayOfWeek() == DayOfWeek.FRIDAY || day.getDayOfWeek() == DayOfWeek.SATURDAY;
        return weekend ? byHour * 1.5 : byHour;
    }

    private static Instant at(LocalDate date, int hour) {
        return date.atTime(hour, 0).atZone(Floor.ZONE).toInstant();
    }
}
