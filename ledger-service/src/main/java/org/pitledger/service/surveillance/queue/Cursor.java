package org.pitledger.service.surveillance.queue;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the queue, which runs from the latest round or shift to the earliest. */
record Cursor(Instant openedAt, String id) {
    static final Comparator<Cursor> NEWEST_FIRST =
            Comparator.comparing(Cursor::openedAt).thenComparing(Cursor::id).reversed();

    private static final Cursor START = new Cursor(Instant.parse("9999-01-01T00:00:00Z"), "");
    private static final Pattern FORM = Pattern.compile("(\\d{4}-[^_]+)_([\\w.-]+)");

    static Cursor at(QueueItem item) {
        return new Cursor(item.about().openedAt(), item.id());
    }

    /** The start, for text that is empty. */
    static Cursor parse(String text) {
        if (text.isEmpty()) {
            return START;
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw Page.invalidCursor();
        }
        try {
            return new Cursor(Instant.parse(parts.group(1)), parts.group(2));
        } catch (DateTimeException e) {
            throw Page.invalidCursor();
        }
    }

    String text() {
        return openedAt + "_" + id;
    }
}
