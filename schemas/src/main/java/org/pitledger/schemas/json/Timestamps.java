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
    private static final int MOST_HOURS = 18;
    private static final ZoneOffset[] WHOLE_HOURS = IntStream.rangeClosed(-MOST_HOURS, MOST_HOURS)
            .mapToObj(ZoneOffset::ofHours)
            .toArray(ZoneOffset[]::new);

    private Timestamps() {}

    /** The day, or null if the text is none. */
    static @Nullable LocalDate day(String text) {
        try {
            return text.length() == DAY_LENGTH ? date(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The time, or null if the text is none. */
    static @Nullable OffsetDateTime time(String text) {
        if (text.length() <= SECONDS_END) {
            return null;
        }
        try {
            expect(Character.toUpperCase(text.charAt(10)) == 'T' && text.charAt(13) == ':' && text.charAt(16) == ':');
            boolean utc = Character.toUpperCase(text.charAt(text.length() - 1)) == 'Z';
            int offsetStart = text.length() - (utc ? "Z" : "-08:00").length();
            var time = LocalTime.of(
                    digits(text, 11, 13), digits(text, 14, 16), digits(text, 17, 19), nanos(text, offsetStart));
            return OffsetDateTime.of(date(text), time, utc ? ZoneOffset.UTC : offset(text, offsetStart));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static LocalDate date(String text) {
        expect(text.charAt(4) == '-' && text.charAt(7) == '-');
        return LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10));
    }

    private static int nanos(String text, int end) {
        if (end == SECONDS_END) {
            return 0;
        }
        int count = end - SECONDS_END - 1;
        expect(text.charAt(SECONDS_END) == '.' && count >= 1 && count <= NANO_DIGITS);
        int nanos = digits(text, SECONDS_END + 1, end);
        for (int place = count; place < NANO_DIGITS; place++) {
            nanos *= 10;
        }
        return nanos;
    }

    private static ZoneOffset offset(String text, int start) {
        char sign = text.charAt(start);
        expect((sign == '+' || sign == '-') && text.charAt(start + 3) == ':');
        int way = sign == '+' ? 1 : -1;
        int hours = way * digits(text, start + 1, start + 3);
        int minutes = way * digits(text, start + 4, start + 6);
        return minutes == 0 && Math.abs(hours) <= MOST_HOURS
                ? WHOLE_HOURS[hours + MOST_HOURS]
                : ZoneOffset.ofHoursMinutes(hours, minutes);
    }

    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            expect(digit >= 0 && digit <= 9);
            value = value * 10 + digit;
        }
        return value;
    }

    private static void expect(boolean wellFormed) {
        if (!wellFormed) {
            throw new DateTimeException("not RFC 3339");
        }
    }
}
