package org.pitledger.service.recording.settings;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.pitledger.schemas.events.SettingsFact;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/** Shows and changes when gaming days start. */
@Component
public class GamingDaySettings {
    private final Log log;
    private final Commands commands;
    private final Clock clock;

    GamingDaySettings(Log log, Commands commands, Clock clock) {
        this.log = log;
        this.commands = commands;
        this.clock = clock;
    }

    /** Every setting, in the order recorded. From its day on, each overrides all before it. */
    public List<GamingDaySet> all() {
        return log.stream(SettingsFact.STREAM).stream()
                .map(entry -> entry.event().fact())
                .filter(GamingDaySet.class::isInstance)
                .map(GamingDaySet.class::cast)
                .toList();
    }

    /** Refuses a day that has begun, by the old setting or by the new. */
    public void change(ZoneId zone, LocalTime dayStarts, LocalDate fromDay, Caller admin) {
        commands.send(new SettingsAggregate.ChangeGamingDay(zone, dayStarts, fromDay, clock.instant()), admin.id());
    }
}
