package org.pitledger.service.platform.web;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;

/** Checks the parameters of a request. One that is left empty counts as not given. */
public final class Parameters {

    /** The most rows on a page of any list. */
    public static final int MOST_ROWS = 1_000;

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private Parameters() {}

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static @Nullable String id(String name, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return null;
        }
        if (!isId(value.strip())) {
            throw Problem.invalidParameter(
                    "%s: %s is not an id; an id is 1 to 64 letters, digits, dots, dashes and underscores."
                            .formatted(name, Wording.quote(value)));
        }
        return value.strip();
    }

    public static @Nullable String oneOf(String name, @Nullable String value, List<String> choices) {
        if (value == null || value.isBlank()) {
            return null;
        }
        return choices.stream()
                .filter(value.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Problem.invalidParameter(
                        "%s: %s is not one of %s.".formatted(name, Wording.quote(value), String.join(", ", choices))));
    }

    public static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw Problem.invalidField(name, name + " is missing; give it.");
        }
        return value;
    }

    public static void checkLimit(int limit) {
        if (limit < 1 || limit > MOST_ROWS) {
            throw Problem.invalidParameter("limit takes a number from 1 to " + MOST_ROWS + ".");
        }
    }
}
