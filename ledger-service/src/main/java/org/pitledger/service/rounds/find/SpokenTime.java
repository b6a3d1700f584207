package org.pitledger.service.rounds.find;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as people say it.
 *
 * @param eitherHalf whether it might also be twelve hours later, as with "ten past nine"
 */
record SpokenTime(LocalTime time, boolean eitherHalf) {

    private static final List<String> NUMBERS = List.of(("zero one two three four five six seven eight nine ten eleven"
                    + " twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty")
            .split(" "));
    private static final Map<String, Integer> TENS = Map.of("twenty", 20, "thirty", 30, "forty", 40, "fifty", 50);
    private static final Pattern NUMBER_WORD = Pattern.compile(
            "\\b(?:(twenty|thirty|forty|fifty)(?:[ -](" + String.join("|", NUMBERS.subList(1, 10)) + "))?|("
                    + String.join("|", NUMBERS) + "))\\b",
            Pattern.CASE_INSENSITIVE);

    /** Finds one in text whose numbers are {@linkplain #inDigits in digits}. */
    static final Pattern FORM = Pattern.compile(
            "(?<![\\w:.-])(?:(?<by>\\d{1,2}|quarter|half) (?:minutes? |mins? )?(?<way>past|after|to|before|till) )?"
                    + "(?:(?<noon>noon|midday|midnight)|(?<hour>\\d{1,2})(?:(?:[:.h ]|(?<=\\d)(?=\\d\\d\\b))(?<minute>\\d\\d)(?::\\d\\d)?)?)"
                    + "(?: ?o['’]?clock|ish)?(?: ?(?<half>[ap])\\.?m\\.?)?(?![\\w:-])",
            Pattern.CASE_INSENSITIVE);

    static String inDigits(String text) {
        String digits = NUMBER_WORD
                .matcher(text)
                .replaceAll(words -> String.valueOf(
                        words.group(1) == null
                                ? number(words.group(3))
                                : requireNonNull(TENS.get(words.group(1).toLowerCase(Locale.ROOT)))
                                        + number(words.group(2))));
        return digits.replaceAll("(?i)(?<=\\d) oh? (?=\\d\\b)", ":0").replaceAll("(?i)(?<=\\d) hundred\\b", "00");
    }

    static Optional<SpokenTime> read(String text) {
        Matcher parts = FORM.matcher(inDigits(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int minutesOff = minutesOff(parts);
        return onTheClock(parts).map(said -> new SpokenTime(said.time.plusMinutes(minutesOff), said.eitherHalf));
    }

    /** The times that it may mean. */
    List<LocalTime> meanings() {
        return eitherHalf ? List.of(time, time.plusHours(12)) : List.of(time);
    }

    /** Chooses a.m. or p.m., whichever is nearer to this time. */
    SpokenTime nearer(LocalTime hint) {
        LocalTime nearest = Collections.min(meanings(), Comparator.comparingLong(meaning -> {
            long apart = Duration.between(meaning, hint).abs().toMinutes();
            return Math.min(apart, 24 * 60 - apart);
        }));
        return new SpokenTime(nearest, false);
    }

    /** Reads back as the same time. */
    String text() {
        // Without a leading zero, 10:15 could be either half of the day.
        String exact = time.getHour() >= 10 && time.getHour() <= 12 ? "h:mm a" : "HH:mm";
        return DateTimeFormatter.ofPattern(eitherHalf ? "h:mm" : exact, Locale.US)
                .format(time)
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<SpokenTime> onTheClock(Matcher parts) {
        if (parts.group("noon") != null) {
            boolean midnight = parts.group("noon").equalsIgnoreCase("midnight");
            return Optional.of(new SpokenTime(midnight ? LocalTime.MIDNIGHT : LocalTime.NOON, false));
        }
        int hour = Integer.parseInt(parts.group("hour"));
        int minute = Integer.parseInt(requireNonNullElse(parts.group("minute"), "0"));
        String half = parts.group("half");
        if (hour > 23 || minute > 59) {
            return Optional.empty();
        }
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        boolean eitherHalf = half == null && hour <= 12 && !parts.group("hour").startsWith("0");
        return Optional.of(new SpokenTime(LocalTime.of(hour, minute), eitherHalf));
    }

    private static int minutesOff(Matcher parts) {
        if (parts.group("by") == null) {
            return 0;
        }
        int minutes = switch (parts.group("by").toLowerCase(Locale.ROOT)) {
            case "quarter" -> 15;
            case "half" -> 30;
            default -> Integer.parseInt(parts.group("by"));
        };
        return parts.group("way").matches("(?i)past|after") ? minutes : -minutes;
    }

    private static int number(@Nullable String word) {
        return word == null ? 0 : NUMBERS.indexOf(word.toLowerCase(Locale.ROOT));
    }
}
