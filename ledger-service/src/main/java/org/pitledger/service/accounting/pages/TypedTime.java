package org.pitledger.service.accounting.pages;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Times;

/** Reads a time of day that is typed without its date. */
final class TypedTime {

    /** Allows for clock skew, and for a closer that is typed just before the hour. */
    private static final Duration GRACE = Duration.ofMinutes(15);

    private TypedTime() {}

    /** Its first occurrence at or after {@code start}. An empty field means now, up to a day after {@code start}. */
    static @Nullable Instant read(Form form, String field, Instant start, Times times) {
        if (!form.has(field)) {
            if (times.now().isBefore(start) || times.now().isAfter(start.plus(Duration.ofDays(1)))) {
                form.reject(field, "Give the time, as in 18:00.");
                return null;
            }
            return times.now();
        }
        LocalTime time = form.time(field);
        if (time == null) {
            return null;
        }
        ZonedDateTime from = start.atZone(times.zoneAt(start)).truncatedTo(ChronoUnit.MINUTES);
        ZonedDateTime sameDate = from.toLocalDate().atTime(time).atZone(from.getZone());
        Instant first = Stream.of(sameDate, sameDate.withLaterOffsetAtOverlap())
                .filter(moment -> !moment.isBefore(from))
                .findFirst()
                .orElse(from.toLocalDate().plusDays(1).atTime(time).atZone(from.getZone()))
                .toInstant();
        if (first.isAfter(times.now().plus(GRACE))) {
            form.reject(field, "That would be " + times.full(first) + ", which is still to come.");
            return null;
        }
        return first.isBefore(start) ? start : first;
    }
}
