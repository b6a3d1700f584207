package org.pitledger.schemas.json;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Puts other people's text into a message, so that it stays short and stays text on any screen. */
@Internal
public final class Wording {
    private static final int QUOTED_LENGTH = 70;

    private Wording() {}

    /** The text in quotes, shortened and {@link #printable}. */
    public static String quote(String text) {
        if (text.codePointCount(0, text.length()) <= QUOTED_LENGTH) {
            return '"' + printable(text) + '"';
        }
        return '"' + printable(text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH))) + "...\"";
    }

    /** The text with every character that could control a terminal or break a line written as an escape. */
    public static String printable(String text) {
        var safe = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (Character.getType(point)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> safe.append(String.format("\\u%04x", point));
                default -> safe.appendCodePoint(point);
            }
        });
        return safe.toString();
    }

    /** The hint for a name that is not known: its near miss if it has one, or else all the choices. */
    public static String suggest(String given, Collection<String> choices) {
        String plain = plain(given);
        return choices.stream()
                .filter(choice -> isNear(plain, plain(choice)))
                .min(Comparator.comparingInt(choice -> distance(plain, plain(choice))))
                .map(choice -> "did you mean \"" + choice + "\"?")
                .orElseGet(() -> "use one of " + String.join(", ", choices));
    }

    private static String plain(String name) {
        return name.substring(0, Math.min(name.length(), QUOTED_LENGTH))
                .toLowerCase(Locale.ROOT)
                .replace("-", "")
                .replace("_", "");
    }

    private static boolean isNear(String given, String choice) {
        return distance(given, choice) <= choice.length() / 4 || (given.length() >= 3 && choice.startsWith(given));
    }

    /** Levenshtein's distance. */
    public static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
