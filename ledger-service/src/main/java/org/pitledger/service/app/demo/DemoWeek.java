package org.pitledger.service.app.demo;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.pitledger.books.GamingDays;
import org.pitledger.service.platform.storage.DataFolder;

/** Which week a demo folder holds: the one that ended before its first start. */
public final class DemoWeek {

    /** Holds the week's last day, and marks its folder as a demo's. */
    public static final String FILE = "demo.week";

    public static final String SETTING = "pitledger.demo.last-day";

    private DemoWeek() {}

    public static LocalDate lastDay(DataFolder folder, Clock clock) {
        LocalDate yesterday = GamingDays.of(List.of()).dayOf(clock.instant()).minusDays(1);
        return LocalDate.parse(folder.keep(FILE, yesterday::toString));
    }
}
