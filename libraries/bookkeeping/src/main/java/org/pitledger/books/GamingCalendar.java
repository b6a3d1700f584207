package org.pitledger.books;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/**
 * Puts each round and shift on its gaming day. Only the settings recorded before its first entry count, so that a later
 * setting moves nothing and a rebuild gives the same days.
 */
public final class GamingCalendar {

    private final List<Entry> settings;

    /** Takes the entries of the settings stream, in order. */
    public GamingCalendar(List<Entry> settings) {
        this.settings = List.copyOf(settings);
    }

    public LocalDate dayOf(History history) {
        Event opening = history.events().get(0);
        if (opening.fact() instanceof ShiftOpened shift && shift.day() != null) {
            return shift.day();
        }
        return before(history.firstIndex()).dayOf(opening.at().toInstant());
    }

    /** The gaming days that a stream opened now would get. */
    public GamingDays current() {
        return before(Long.MAX_VALUE);
    }

    private GamingDays before(long index) {
        List<GamingDaySet> known = new ArrayList<>();
        for (Entry entry : settings) {
            if (entry.index() < index && entry.event().fact() instanceof GamingDaySet setting) {
                known.add(setting);
            }
        }
        return GamingDays.of(known);
    }
}
