package org.pitledger.service.platform.pages;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.pitledger.books.GamingDays;

/** Times as the property's clocks and video recorders show them. */
public record Times(GamingDays days, Instant now) {

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.US);
    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("EEE, MMM d", Locale.US);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE, MMM d, uuuu", Locale.US);
    private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("zzz", Locale.US);

    /** The gaming day that is under way. */
    public LocalDate today() {
        return days.dayOf(now);
    }

    public ZoneId zoneOn(LocalDate day) {
        return days.settingOn(day).zone();
    }

    public ZoneId zoneAt(Instant moment) {
        return zoneOn(days.dayOf(moment));
    }

    /** As in {@code 21:14:05}. */
    public String clock(Instant moment) {
        return CLOCK.format(moment.atZone(zoneAt(moment)));
    }

    /** The date on the calendar, not the gaming day. The year is left out where it is this one. */
    public String date(Instant moment) {
        LocalDate date = LocalDate.ofInstant(moment, zoneAt(moment));
        return (date.getYear() == today().getYear() ? SHORT_DAY : DAY).format(date);
    }

    /** As in {@code Sat, Mar 7, 2026, 21:14:05 PST}. */
    public String full(Instant moment) {
        var local = moment.atZone(zoneAt(moment));
        return DAY.format(local) + ", " + CLOCK.format(local) + " " + ZONE.format(local);
    }

    /** As in {@code Sat, Mar 7, 2026}. */
    public static String day(LocalDate day) {
        return DAY.format(day);
    }
}
