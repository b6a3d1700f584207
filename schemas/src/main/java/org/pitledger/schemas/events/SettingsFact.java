package org.pitledger.schemas.events;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A setting of the property that reports depend on, kept in the log so that an audit can repeat them. */
public sealed interface SettingsFact extends LedgerFact {

    String STREAM = "_settings";

    /** Gaming days start at {@code dayStarts} in {@code zone}, from {@code fromDay} on, or from the first. */
    record GamingDaySet(
            ZoneId zone, LocalTime dayStarts, @Nullable LocalDate fromDay) implements SettingsFact {}
}
