package org.pitledger.service.platform.pages;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.web.Parameters;
import org.pitledger.service.platform.web.Problem;

/**
 * What was typed into a form, and what is wrong with it. A reader gives null for a field that is blank or wrong, and
 * notes the error on that field, so that one pass finds them all.
 */
public final class Form {

    private static final Pattern DOLLARS =
            Pattern.compile("[-+]?(?:(?:\\d{1,10}|\\d{1,3}(?:,\\d{3}){1,3})(?:\\.\\d{0,2})?|\\.\\d{1,2})");
    private static final DateTimeFormatter TWELVE_HOURS = DateTimeFormatter.ofPattern("h[:mm]a", Locale.US);
    private static final DateTimeFormatter TWENTY_FOUR_HOURS = DateTimeFormatter.ofPattern("[HHmm][H:mm]", Locale.US);

    /** Nothing that is typed puts these right, so they get a page of their own. */
    private static final Set<String> PAST_MENDING = Set.of("forbidden", "not-found");

    private final Map<String, String> typed;
    private final Map<String, String> errors = new LinkedHashMap<>();

    private Form(Map<String, String> typed) {
        this.typed = new LinkedHashMap<>(typed);
    }

    /** Takes a controller's {@code @RequestParam Map}. */
    public static Form of(Map<String, String> typed) {
        return new Form(typed);
    }

    public static Form blank() {
        return new Form(Map.of());
    }

    /** Empty where nothing was typed. */
    public String text(String field) {
        return typed.getOrDefault(field, "").strip();
    }

    public boolean has(String field) {
        return !text(field).isEmpty();
    }

    /** Fills in a field that was left blank. */
    public Form suggest(String field, @Nullable Object value) {
        if (value != null && !has(field)) {
            typed.put(field, value.toString());
        }
        return this;
    }

    /** Fills in an amount, as one would type it. */
    public Form suggestCents(String field, @Nullable Long cents) {
        return suggest(field, cents == null ? null : Figures.dollars(cents).replace("$", ""));
    }

    public Form require(String... fields) {
        for (String field : fields) {
            if (!has(field)) {
                reject(field, "Fill this in.");
            }
        }
        return this;
    }

    public @Nullable String id(String field) {
        return read(
                field,
                text -> Optional.of(text).filter(Parameters::isId),
                "an id; use up to 64 letters, digits, dots, dashes and underscores");
    }

    public @Nullable String oneOf(String field, Collection<String> choices) {
        return read(
                field,
                text -> choices.stream().filter(text::equalsIgnoreCase).findFirst(),
                "one of " + String.join(", ", choices));
    }

    public @Nullable Integer number(String field, int least, int most) {
        return read(
                field,
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .filter(number -> number >= least && number <= most),
                "a whole number from %s to %s".formatted(Figures.count(least), Figures.count(most)));
    }

    public @Nullable Integer seat(String field) {
        return number(field, 1, EventLimits.SEATS);
    }

    /** Dollars as typed, not below zero. */
    public @Nullable Long cents(String field) {
        return read(
                field,
                text -> asCents(text).filter(cents -> cents >= 0),
                "an amount; write dollars, as in 25 or 1,250.50");
    }

    public @Nullable Long signedCents(String field) {
        return read(field, Form::asCents, "an amount; write dollars, as in 25 or -12.50");
    }

    public @Nullable LocalDate day(String field) {
        return read(field, Form::asDay, "a day from 2000 to 2099; write it as in 2026-03-07");
    }

    /** A time of day, on a clock of 12 or 24 hours. */
    public @Nullable LocalTime time(String field) {
        return read(field, Form::asTime, "a time; write it as in 18:00 or 6:00 pm");
    }

    /** The id of any game. One that has rules here is known by its name too. */
    public @Nullable String game(String field) {
        return read(field, Form::asGame, "a game; write its name in letters and digits, as in Blackjack");
    }

    /** Reads any other kind of value. {@code expected} says what the text is not, where it cannot be read. */
    public <T> @Nullable T read(String field, Function<String, Optional<T>> reader, String expected) {
        if (!has(field)) {
            return null;
        }
        Optional<T> value = reader.apply(text(field));
        if (value.isEmpty()) {
            reject(field, Wording.quote(text(field)) + " is not " + expected + ".");
        }
        return value.orElse(null);
    }

    /** A field keeps its first error. */
    public void reject(String field, String why) {
        errors.putIfAbsent(field, why);
    }

    /** For an error that is no one field's. */
    public void reject(String why) {
        reject("", why);
    }

    public @Nullable String error(String field) {
        return errors.get(field);
    }

    public Map<String, String> errors() {
        return Collections.unmodifiableMap(errors);
    }

    public boolean isValid() {
        return errors.isEmpty();
    }

    /** Does what the form asks, unless it has an error. A refusal becomes its error, so that nothing typed is lost. */
    public <T> Optional<T> resultOf(Supplier<T> work) {
        try {
            return isValid() ? Optional.of(work.get()) : Optional.empty();
        } catch (Problem problem) {
            reject(problem);
        } catch (Refusal refusal) {
            reject("The ledger cannot take this: " + refusal.getMessage() + ".");
        }
        return Optional.empty();
    }

    /** The same for work that gives nothing: whether it was done. */
    public boolean attempt(Runnable work) {
        return resultOf(() -> {
                    work.run();
                    return this;
                })
                .isPresent();
    }

    /** The address that fills in these fields as they are now. */
    public Link link(String path, Collection<String> fields) {
        Link link = Link.to(path);
        for (String field : fields) {
            link = link.with(field, text(field));
        }
        return link;
    }

    private void reject(Problem problem) {
        if (PAST_MENDING.contains(problem.code())) {
            throw problem;
        }
        String field = problem.field();
        String why = problem.getMessage();
        reject(typed.containsKey(field) ? field : "", why.startsWith(field + " ") ? Figures.sentence(why) : why);
    }

    private static Optional<Long> asCents(String text) {
        return Optional.of(text.replace('−', '-').replaceFirst("^([-+]?) *\\$? *", "$1"))
                .filter(DOLLARS.asMatchPredicate())
                .map(dollars -> new BigDecimal(dollars.replace(",", ""))
                        .movePointRight(2)
                        .longValueExact())
                .filter(cents -> Math.abs(cents) <= EventLimits.AMOUNT_CENTS);
    }

    private static Optional<LocalTime> asTime(String text) {
        String plain = text.toUpperCase(Locale.ROOT).replace(" ", "");
        try {
            return Optional.of(LocalTime.parse(plain, plain.endsWith("M") ? TWELVE_HOURS : TWENTY_FOUR_HOURS));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> asGame(String text) {
        String id = idFrom(text);
        return Games.all().stream()
                .filter(game -> idFrom(game.name()).equals(id))
                .map(Game::id)
                .findFirst()
                .or(() -> Optional.of(id).filter(Parameters::isId));
    }

    private static String idFrom(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("['’]", "").replaceAll("[ /&-]+", "-");
    }

    private static Optional<LocalDate> asDay(String text) {
        try {
            return Optional.of(LocalDate.parse(text)).filter(day -> day.getYear() / 100 == 20);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
