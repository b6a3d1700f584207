package org.pitledger.service.accounting.sheets;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitledger.books.GamingDays;

/** Reads when a shift opened and closed, on the property's clock. */
record ShiftHours(DateReader dates, GamingDays days) {

    private static final Pattern TIME = Pattern.compile(
            "(?:(?<date>.{5,40}?),?[ t])??(?<hour>\\d\\d?)(?::?(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.0+)?)?)?"
                    + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?<offset>z|[+-]\\d\\d:?\\d\\d)?");
    private static final BigDecimal DAY_SECONDS = BigDecimal.valueOf(86_400);

    /** The middle of each usual shift. It puts shifts without times in order, wherever the gaming day starts. */
    private static final Map<String, Integer> USUAL_HOURS =
            Map.of("morning", 9, "afternoon", 15, "swing", 20, "evening", 20, "night", 23, "grave", 4, "graveyard", 4);

    /** When a shift without times is taken to open and close at once, so that no round falls in it. */
    OffsetDateTime nominal(LocalDate day, String shift) {
        // Any other is at noon, so shifts that are only numbered or lettered go by their names.
        int hour = USUAL_HOURS.getOrDefault(shift, 12);
        return firstAfter(startOf(day).minusSeconds(1), LocalTime.of(hour, 0))
                .atZone(zoneOn(day))
                .toOffsetDateTime();
    }

    OffsetDateTime opened(Cell cell, LocalDate day) {
        return read(cell, day, startOf(day).minusSeconds(1));
    }

    OffsetDateTime closed(Cell cell, LocalDate day, OffsetDateTime opened) {
        OffsetDateTime closed =
                read(cell, day, opened.atZoneSameInstant(zoneOn(day)).toLocalDateTime());
        if (!closed.isAfter(opened)) {
            throw cell.refusal("is not after the shift's opening; check both.");
        }
        return closed;
    }

    /** A time without a date is its first after the given moment. */
    private OffsetDateTime read(Cell cell, LocalDate day, LocalDateTime after) {
        Matcher time = TIME.matcher(spelled(cell));
        try {
            if (!time.matches() || (time.group("minute") == null && time.group("half") == null)) {
                throw new DateTimeException("no time");
            }
            LocalTime clock = clock(time);
            LocalDateTime local = time.group("date") == null
                    ? firstAfter(after, clock)
                    : dates.day(cell, time.group("date")).atTime(clock);
            if (Math.abs(ChronoUnit.DAYS.between(day, local.toLocalDate())) > 2 || local.getYear() > 2099) {
                throw cell.refusal("is far from the row's gaming day, " + day + "; check both.");
            }
            return time.group("offset") == null
                    ? onTheWallClock(cell, local, zoneOn(day))
                    : local.atOffset(ZoneOffset.of(time.group("offset").toUpperCase(Locale.ROOT)));
        } catch (DateTimeException e) {
            throw cell.refusal("is not a time; write it as in 18:00, 6:00 PM or 2026-03-07 18:00.");
        }
    }

    private static OffsetDateTime onTheWallClock(Cell cell, LocalDateTime local, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() > 1) {
            throw cell.refusal("came twice that night, as the clocks went back; write %s%s or %s%s."
                    .formatted(local.toLocalTime(), offsets.get(0), local.toLocalTime(), offsets.get(1)));
        }
        return local.atZone(zone).toOffsetDateTime();
    }

    private static LocalTime clock(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        int minute = Integer.parseInt(requireNonNullElse(time.group("minute"), "0"));
        if (time.group("half") != null && hour <= 12) {
            hour = hour % 12 + (time.group("half").equals("p") ? 12 : 0);
        }
        boolean midnight = hour == 24 && time.group("date") == null;
        return LocalTime.of(
                midnight ? 0 : hour, minute, Integer.parseInt(requireNonNullElse(time.group("second"), "0")));
    }

    /** A workbook stores a time as a fraction of a day, after the number of its date if it has one. */
    private static String spelled(Cell cell) {
        BigDecimal number = cell.number();
        if (number == null
                || number.signum() < 0
                || number.doubleValue() >= 100_000
                || (number.doubleValue() > 1 && number.doubleValue() <= 2400)) {
            return cell.text().toLowerCase(Locale.ROOT);
        }
        long seconds =
                number.multiply(DAY_SECONDS).setScale(0, RoundingMode.HALF_UP).longValue();
        long date = seconds / DAY_SECONDS.longValue();
        return (date > 1 ? date + " " : "") + LocalTime.ofSecondOfDay(seconds % DAY_SECONDS.longValue());
    }

    private static LocalDateTime firstAfter(LocalDateTime moment, LocalTime clock) {
        LocalDateTime sameDate = moment.with(clock);
        return sameDate.isAfter(moment) ? sameDate : sameDate.plusDays(1);
    }

    private LocalDateTime startOf(LocalDate day) {
        return day.atTime(days.settingOn(day).dayStarts());
    }

    private ZoneId zoneOn(LocalDate day) {
        return days.settingOn(day).zone();
    }
}
