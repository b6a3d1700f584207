package org.pitledger.schemas.json;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Spells times as the JDK's ISO formatters do, which would cost more than all the rest of an entry. */
final class TimeWriter {
    private static final int LAST_PLAIN_YEAR = 9_999;

    private TimeWriter() {}

    /** A sender's time, with no trailing zeros in its fraction. */
    static String of(OffsetDateTime time) {
        return isPlain(time) ? spelled(time, 10) : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }

    /** The ledger's own, with its fraction in groups of three digits. */
    static String of(Instant moment) {
        OffsetDateTime time = moment.atOffset(ZoneOffset.UTC);
        return isPlain(time) ? spelled(time, 1_000) : moment.toString();
    }

    private static boolean isPlain(OffsetDateTime time) {
        return time.getYear() >= 0 && time.getYear() <= LAST_PLAIN_YEAR;
    }

    private static String spelled(OffsetDateTime time, int fractionGroup) {
        var text = new StringBuilder(40);
        padded(text, time.getYear(), 10_000).append('-');
        padded(text, time.getMonthValue(), 100).append('-');
        padded(text, time.getDayOfMonth(), 100).append('T');
        padded(text, time.getHour(), 100).append(':');
        padded(text, time.getMinute(), 100).append(':');
        padded(text, time.getSecond(), 100);
        int fraction = time.getNano();
        if (fraction > 0) {
            int whole = 1_000_000_000;
            while (fraction % fractionGroup == 0) {
                fraction /= fractionGroup;
                whole /= fractionGroup;
            }
            padded(text.append('.'), fraction, whole);
        }
        return text.append(time.getOffset().getId()).toString();
    }

    /** With as many digits as {@code bound}, a power of ten, has zeros. */
    private static StringBuilder padded(StringBuilder text, int value, int bound) {
        for (int place = bound / 10; place > value && place > 1; place /= 10) {
            text.append('0');
        }
        return text.append(value);
    }
}
