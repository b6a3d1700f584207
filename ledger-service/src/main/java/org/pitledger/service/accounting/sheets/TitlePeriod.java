package org.pitledger.service.accounting.sheets;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The months and years that titles name, which complete dates such as {@code 3/7} or {@code 7}. */
record TitlePeriod(Set<Month> months, Set<Integer> years) {

    static final TitlePeriod NONE = new TitlePeriod(Set.of(), Set.of());

    private static final Pattern WORD = Pattern.compile("[a-z]++");
    private static final Pattern YEAR = Pattern.compile("(?<![$\\w,])20\\d\\d(?!\\d|[.,]\\d\\d(?![-.\\d]))");
    private static final Pattern ABOUT_SOMETHING_ELSE =
            Pattern.compile("\\b(?:print|run\\b|generat|creat|rev|form\\b|copyright|est\\b|bank|fiscal|fy\\b)|\u00a9");

    static TitlePeriod of(List<String> titles) {
        List<String> telling = titles.stream()
                .map(title -> title.toLowerCase(Locale.ROOT))
                .map(title -> ABOUT_SOMETHING_ELSE.split(title, 2)[0])
                .toList();
        return new TitlePeriod(
                found(WORD, telling).flatMap(word -> month(word).stream()).collect(Collectors.toSet()),
                found(YEAR, telling).map(Integer::valueOf).collect(Collectors.toSet()));
    }

    /** From its name, or from the first three or more letters of it. */
    static Optional<Month> month(String word) {
        return Arrays.stream(Month.values())
                .filter(month -> word.length() >= 3 && month.name().regionMatches(true, 0, word, 0, word.length()))
                .findFirst();
    }

    /** With the whole file's month or year where this tab names none. */
    TitlePeriod within(TitlePeriod file) {
        return new TitlePeriod(months.isEmpty() ? file.months : months, years.isEmpty() ? file.years : years);
    }

    Optional<Month> onlyMonth() {
        return months.size() == 1 ? months.stream().findFirst() : Optional.empty();
    }

    Optional<Integer> onlyYear() {
        return years.size() == 1 ? years.stream().findFirst() : Optional.empty();
    }

    private static Stream<String> found(Pattern pattern, List<String> titles) {
        return titles.stream()
                .flatMap(title -> pattern.matcher(title).results())
                .map(MatchResult::group);
    }
}
