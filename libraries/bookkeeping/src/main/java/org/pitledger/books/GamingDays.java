package org.pitledger.books;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;

/** Where one gaming day ends and the next begins. */
public final class GamingDays {

    public static final GamingDaySet DEFAULT =
            new GamingDaySet(ZoneId.of("America/Los_Angeles"), LocalTime.of(6, 0), null);

    private final List<GamingDaySet> settings;

    private GamingDays(List<GamingDaySet> settings) {
        this.settings = settings;
    }

    /** Takes the settings in the order in which they were recorded. With none, the default holds. */
    public static GamingDays of(List<GamingDaySet> settings) {
        return new GamingDays(settings.isEmpty() ? List.of(DEFAULT) : List.copyOf(settings));
    }

    public LocalDate dayOf(Instant moment) {
        LocalDate day = LocalDate.ofInstant(moment, settings.get(0).zone());
        while (moment.isBefore(startOf(day))) {
            day = day.minusDays(1);
        }
        while (!moment.isBefore(startOf(day.plusDays(1)))) {
            day = day.plusDays(1);
        }
        return day;
    }

    /** The first moment at which the wall clock shows the starting time, or has jumped past it. */
    public Instant startOf(LocalDate day) {
        GamingDaySet setting = settingOn(day);
        LocalDateTime start = day.atTime(setting.dayStarts());
        ZoneOffsetTransition clockChange = setting.zone().getRules().getTransition(start);
        return clockChange != null && clockChange.isGap()
                ? clockChange.getInstant()
                : start.atZone(setting.zone()).toInstant();
    }

    public GamingDaySet settingOn(LocalDate day) {
        for (int i = settings.size() - 1; i > 0; i--) {
            LocalDate from = settings.get(i).fromDay();
            if (from == null || !day.isBefore(from)) {
                return settings.get(i);
            }
        }
        return settings.get(0);
    }
}
