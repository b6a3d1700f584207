package org.pitledger.service.accounting.sheets;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;

/**
 * What a person has chosen about how a sheet is read, as in {@code column:soft count = drop}. The page, the API, the
 * command line and saved layouts all use these keys and values.
 */
public final class Choices {

    public static final Choices NONE = new Choices(Map.of(), Set.of());

    /** Takes back a saved layout's choice. */
    static final String AUTOMATIC = "automatic";

    static final String READ = "read";
    static final String LEFT_OUT = "left-out";
    static final String SHIFT = "shift";
    static final String ADD = "add";
    static final String HEADER = "header";
    static final String LATEST = "latest";

    private static final int MAX_CHOICES = 1_000;
    private static final int MAX_KEY_LENGTH = 300;
    private static final int MAX_VALUE_LENGTH = 100;
    private static final Pattern YEAR = Pattern.compile("20\\d\\d|" + LATEST);

    private final Map<String, String> values;
    private final Set<String> typed;

    private Choices(Map<String, String> values, Set<String> typed) {
        this.values = Collections.unmodifiableMap(new TreeMap<>(values));
        this.typed = Collections.unmodifiableSet(new TreeSet<>(typed));
    }

    /** Reads texts of the form {@code KEY=VALUE}, and refuses one that no sheet could use. */
    public static Choices parse(List<String> typed) {
        if (typed.size() > MAX_CHOICES) {
            throw RequestRefused.invalidParameter("A sheet takes at most 1,000 choices; send it in parts.");
        }
        Choices choices = NONE;
        for (String choice : typed) {
            int equals = choice.lastIndexOf('=');
            if (equals < 0) {
                throw RequestRefused.invalidParameter(
                        "The choice " + Wording.quote(choice) + " has no value; write it as in column:rake=left-out.");
            }
            choices = choices.with(choice.substring(0, equals), choice.substring(equals + 1));
        }
        return choices;
    }

    /** With one more, unless its value is null or blank. */
    public Choices with(String key, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return this;
        }
        String checked = InputChecks.text("choice", key, MAX_KEY_LENGTH);
        Map<String, String> more = new TreeMap<>(values);
        more.put(checked, checkedValue(checked, InputChecks.text(checked, value, MAX_VALUE_LENGTH)));
        return new Choices(more, more.keySet());
    }

    /** These, and a saved layout's where these say nothing. */
    Choices over(Map<String, String> saved) {
        Map<String, String> both = new TreeMap<>(saved);
        both.putAll(values);
        both.values().removeIf(AUTOMATIC::equals);
        return new Choices(both, typed.stream().filter(both::containsKey).collect(Collectors.toSet()));
    }

    /** Each value, by its key. */
    public Map<String, String> values() {
        return values;
    }

    /** The keys that were given for this file, and not by a saved layout. */
    Set<String> typed() {
        return typed;
    }

    Optional<String> get(Topic topic) {
        return get(topic, "");
    }

    Optional<String> get(Topic topic, String subject) {
        return values.isEmpty() ? Optional.empty() : Optional.ofNullable(values.get(topic.key(subject)));
    }

    /** By the row's place, or else by its text. */
    Optional<String> ofRow(SavedSheet.Row row) {
        return values.isEmpty()
                ? Optional.empty()
                : get(Topic.ROW, row.place()).or(() -> get(Topic.ROW_WITH, row.wording()));
    }

    /** Whether the topic's second option was chosen; null where none was. */
    @Nullable
    Boolean isSecond(Topic topic) {
        return get(topic).map(topic.options().get(1)::equals).orElse(null);
    }

    /** Empty for a key that a later release wrote. */
    static Optional<Topic> topicOf(String key) {
        return Topic.withId(key.split(":", 2)[0]);
    }

    static String subjectOf(String key) {
        return key.contains(":") ? key.substring(key.indexOf(':') + 1) : "";
    }

    private static String checkedValue(String key, String value) {
        List<String> topics = Arrays.stream(Topic.values()).map(Topic::id).toList();
        Topic topic = topicOf(key)
                .orElseThrow(() -> RequestRefused.invalidParameter(
                        Wording.quote(key) + " is no choice; " + Wording.suggest(key.split(":", 2)[0], topics)));
        if (subjectOf(key).isEmpty() ? topic.needsSubject() : !topic.takesSubject()) {
            throw RequestRefused.invalidParameter("Write the choice %s as %s."
                    .formatted(Wording.quote(key), topic.key(topic.needsSubject() ? "NAME" : "")));
        }
        if (value.equals(AUTOMATIC)) {
            return value;
        }
        if (topic == Topic.YEAR && !YEAR.matcher(value).matches()) {
            throw InputChecks.invalid("year", "takes a year, as in 2026, or the word latest.");
        }
        return topic.options().isEmpty() ? value : String.valueOf(InputChecks.oneOf(key, value, topic.options()));
    }
}
