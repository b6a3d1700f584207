package org.pitledger.schemas.json;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads RFC 3339 by position, since a general formatter would cost more than all the rest of an event. */
final class Timestamps {
    private static final int DAY_LENGTH = "2026-03-07".length();
    private static final int SECONDS_END = "2026-03-07T21:14:05".length();
    private static final int NANO_DIGITS = 9;
    private static final int MAX_HOURS = 18;
    private static final ZoneOffset[] WHOLE_HOURS = IntStream.rangeClosed(-MAX_HOURS, MAX_HOURS)
            .mapToObj(ZoneOffset::ofHours)
            .toArray(ZoneOffset[]::new);

    private final char[] buffer;
    private final int start;

    private Timestamps(char[] buffer, int start) {
        this.buffer = buffer;
        this.start = start;
    }

    /** The day, or null if the text is none. */
    static @Nullable LocalDate day(char[] text) {
        try {
            return text.length == DAY_LENGTH ? new Timestamps(text, 0).date() : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The time in that part of the buffer, or null if the text is none. */
    static @Nullable OffsetDateTime time(char[] buffer, int start, int length) {
        try {
            return length > SECONDS_END ? new Timestamps(buffer, start).time(length) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private OffsetDateTime time(int length) {
        expect((at(10) == 'T' || at(10) == 't') && at(13) == ':' && at(16) == ':');
        boolean utc = at(length - 1) == 'Z' || at(length - 1) == 'z';
        int offsetStart = length - (utc ? "Z" : "-08:00").length();
        var time = LocalTime.of(twoDigits(11), twoDigits(14), twoDigits(17), nanos(offsetStart));
        return OffsetDateTime.of(date(), time, utc ? ZoneOffset.UTC : offset(offsetStart));
    }

    private LocalDate date() {
        expect(at(4) == '-' && at(7) == '-');
        return LocalDate.of(100 * twoDigits(0) + twoDigits(2), twoDigits(5), twoDigits(8));
    }

    private int nanos(int end) {
        if (end == SECONDS_END) {
            return 0;
        }
        int count = end - SECONDS_END - 1;
        expect(at(SECONDS_END) == '.' && count >= 1 && count <= NANO_DIGITS);
        int nanos = 0;
        for (int place = 1; place <= NANO_DIGITS; place++) {
            nanos = nanos * 10 + (place <= count ? digit(SECONDS_END + place) : 0);
        }
        return nanos;
    }

    private ZoneOffset offset(int place) {
        char sign = at(place);
        expect((sign == '+' || sign == '-') && at(place + 3) == ':');
        int way = sign == '+' ? 1 : -1;
        int hours = way * twoDigits(place + 1);
        int minutes = way * twoDigits(place + 4);
        return minutes == 0 && Math.abs(hours) <= MAX_HOURS
                ? WHOLE_HOURS[hours + MAX_HOURS]
                : ZoneOffset.ofHoursMinutes(hours, minutes);
    }

    private int twoDigits(int place) {
        return 10 * digit(place) + digit(place + 1);
    }

    private int digit(int place) {
        int digit = at(place) - '0';
        expect(digit >= 0 && digit <= 9);
        return digit;
    }

    private char at(int place) {
        return buffer[start + place];
    }

    private static void expect(boolean wellFormed) {
        if (!wellFormed) {
            throw new DateTimeException("not RFC 3339");
        }
    }
}
