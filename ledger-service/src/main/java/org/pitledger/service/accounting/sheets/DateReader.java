package org.pitledger.service.accounting.sheets;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one sheet's dates. */
final class DateReader {

    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ?");
    private static final Pattern MIDNIGHT =
            Pattern.compile("[ t](?:0?0:00(?::00(?:\\.0+)?)?(?:z|[+-]\\d\\d:?\\d\\d)?|12:00(?::00)? ?am)$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d)(\\d\\d))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_MONTH =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\\d{4}|\\d\\d)");
    private static final Pattern MONTH_THEN_DAY =
            Pattern.compile("([a-z]{3,9})[-/. ]*(\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:\\.0*)?");

    private final @Nullable Boolean asked;
    private final @Nullable Boolean dayFirst;
    private final LocalDate dayZero;

    DateReader(List<Cell> all, @Nullable Boolean asked, SavedSheet sheet) {
        List<Matcher> numeric = all.stream()
                .map(cell -> YEAR_LAST.matcher(plain(cell.text())))
                .filter(Matcher::lookingAt)
                .toList();
        Stream<Boolean> signs = numeric.stream()
                .filter(date -> (part(date, 1) > 12) != (part(date, 3) > 12))
                .map(date -> part(date, 1) > 12);
        boolean continental = sheet.semicolons()
                && numeric.stream().allMatch(date -> date.group(2).equals("."));
        this.asked = asked;
        this.dayFirst = Spellings.decide(asked, signs, continental ? Boolean.TRUE : null);
        this.dayZero = sheet.dayZero();
    }

    LocalDate day(Cell cell) {
        if (cell.isEmpty()) {
            throw cell.refusal("is empty; write the gaming day in every row, as in 2026-03-07.");
        }
        return day(cell, MIDNIGHT.matcher(plain(cell.text())).replaceFirst(""));
    }

    /** The date in this part of the cell's text. */
    LocalDate day(Cell cell, String part) {
        try {
            LocalDate day = read(cell, plain(part))
                    .orElseThrow(() -> cell.refusal("is not a date; write it as in 2026-03-07."));
            if (day.getYear() < 2000 || day.getYear() > 2099) {
                throw cell.refusal("is not in the years 2000 to 2099; write it as in 2026-03-07.");
            }
            return day;
        } catch (DateTimeException e) {
            throw cell.refusal("is no day of the calendar; write it as in 2026-03-07.");
        }
    }

    private Optional<LocalDate> read(Cell cell, String text) {
        return match(YEAR_FIRST, text)
                .map(date -> date.group(2) == null
                        ? LocalDate.of(part(date, 1), part(date, 4), part(date, 5))
                        : LocalDate.of(part(date, 1), part(date, 2), part(date, 3)))
                .or(() -> match(YEAR_LAST, text).map(date -> numeric(cell, date)))
                .or(() -> match(DAY_THEN_MONTH, text).flatMap(date -> named(date, 2, 1)))
                .or(() -> match(MONTH_THEN_DAY, text).flatMap(date -> named(date, 1, 2)))
                .or(() -> match(SERIAL, text).map(date -> dayZero.plusDays(part(date, 1))));
    }

    private LocalDate numeric(Cell cell, Matcher date) {
        int first = part(date, 1);
        int second = part(date, 3);
        if (asked == null && date.group(2).equals("-") && date.group(4).length() == 2) {
            throw cell.refusal(
                    "could start or end with its year; write it as in 2026-03-07, or set dates to month-first or day-first.");
        }
        if (dayFirst == null && first != second && first <= 12 && second <= 12) {
            throw cell.refusal(
                    "could have its month or its day first, and the sheet does not show which; write it as in 2026-03-07, or set dates to month-first or day-first.");
        }
        return requireNonNullElse(dayFirst, first > 12)
                ? LocalDate.of(year(date, 4), second, first)
                : LocalDate.of(year(date, 4), first, second);
    }

    private static Optional<LocalDate> named(Matcher date, int monthGroup, int dayGroup) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(date.group(monthGroup).toUpperCase(Locale.ROOT)))
                .findFirst()
                .map(month -> LocalDate.of(year(date, 3), month, part(date, dayGroup)));
    }

    private static Optional<Matcher> match(Pattern spelling, String text) {
        return Optional.of(spelling.matcher(text)).filter(Matcher::matches);
    }

    private static int year(Matcher date, int group) {
        return part(date, group) + (date.group(group).length() == 2 ? 2000 : 0);
    }

    private static int part(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    private static String plain(String text) {
        return WEEKDAY.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("");
    }
}
