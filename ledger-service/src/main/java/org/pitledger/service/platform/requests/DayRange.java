package org.pitledger.service.platform.requests;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Gaming days from one to another, both included. */
public record DayRange(LocalDate from, LocalDate to) {

    private static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    public DayRange {
        if (from.isBefore(EARLIEST) || to.isAfter(LATEST)) {
            throw RequestRefused.invalidParameter("from and to take a day with a four-digit year, as in 2026-03-07.");
        }
        if (from.isAfter(to)) {
            throw RequestRefused.invalidParameter("from (%s) is after to (%s); swap them.".formatted(from, to));
        }
    }

    /** An end that is not given is open. */
    public static DayRange of(@Nullable LocalDate from, @Nullable LocalDate to) {
        return new DayRange(from == null ? EARLIEST : from, to == null ? LATEST : to);
    }
}
