package org.pitledger.service.accounting.pages;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Times;
import org.pitledger.service.platform.requests.InputType;

/** Reads a time of day, which may follow a date, as in 2026-03-07 18:00. */
final class TypedTime {

    /** Allows for clock skew, and for a closer that is typed just before the hour. */
    private static final Duration GRACE = Duration.ofMinutes(15);

    private static final String EXPECTED = "a time; write it as in 18:00, 6:00 pm or 2026-03-07 18:00";
    private static final Pattern DATED = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ ,T]+(.+)");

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
        Instant moment = form.read(field, text -> parse(text, start, times), EXPECTED);
        if (moment != null && moment.isAfter(times.now().plus(GRACE))) {
            form.reject(field, "That would be " + times.full(moment) + ", which is still to come.");
            return null;
        }
        return moment;
    }

    /** As {@link #read}, but a closer with the opening's own time is a whole day later, if that has come. */
    static @Nullable Instant readCloser(Form form, String field, Instant opened, Times times) {
        Instant closed = read(form, field, opened, times);
        Instant dayLater = opened.atZone(times.zoneAt(opened))
                .truncatedTo(ChronoUnit.MINUTES)
                .plusDays(1)
                .toInstant();
        boolean wholeDay =
                opened.equals(closed) && !DATED.matcher(form.text(field)).matches();
        return wholeDay && !dayLater.isAfter(times.now().plus(GRACE)) ? dayLater : closed;
    }

    /** What to type for this moment: it has its date only if it would be misread without. */
    static String show(Instant moment, Instant start, Times times) {
        LocalDateTime local = minuteOf(moment, times);
        String time = local.toLocalTime().toString();
        boolean plain = parse(time, start, times)
                .filter(read -> minuteOf(read, times).equals(local))
                .isPresent();
        return plain ? time : local.toLocalDate() + " " + time;
    }

    static LocalDateTime minuteOf(Instant moment, Times times) {
        return LocalDateTime.ofInstant(moment, times.zoneAt(moment)).truncatedTo(ChronoUnit.MINUTES);
    }

    private static Optional<Instant> parse(String text, Instant start, Times times) {
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return InputType.DAY
                    .parser()
                    .apply(dated.group(1))
                    .flatMap(date -> InputType.TIME
                            .parser()
                            .apply(dated.group(2))
                            .map(time ->
                                    date.atTime(time).atZone(times.zoneOn(date)).toInstant()));
        }
        return InputType.TIME.parser().apply(text).map(time -> firstFrom(start, time, times));
    }

    private static Instant firstFrom(Instant start, LocalTime time, Times times) {
        ZonedDateTime from = start.atZone(times.zoneAt(start)).truncatedTo(ChronoUnit.MINUTES);
        ZonedDateTime sameDate = from.toLocalDate().atTime(time).atZone(from.getZone());
        Instant first = Stream.of(sameDate, sameDate.withLaterOffsetAtOverlap())
                .filter(moment -> !moment.isBefore(from))
                .findFirst()
                .orElse(from.toLocalDate().plusDays(1).atTime(time).atZone(from.getZone()))
                .toInstant();
        return first.isBefore(start) ? start : first;
    }
}
