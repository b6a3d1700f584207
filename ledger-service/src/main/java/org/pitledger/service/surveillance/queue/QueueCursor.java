package org.pitledger.service.surveillance.queue;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the queue, which runs from the latest round or shift to the earliest. */
record QueueCursor(Instant openedAt, String id) {
    static final Comparator<QueueCursor> NEWEST_FIRST = Comparator.comparing(QueueCursor::openedAt)
            .thenComparing(QueueCursor::id)
            .reversed();

    private static final QueueCursor START = new QueueCursor(Instant.parse("9999-01-01T00:00:00Z"), "");
    private static final Pattern FORM = Pattern.compile("(\\d{4}-[^_]+)_([\\w.-]+)");

    static QueueCursor at(QueueItem item) {
        return new QueueCursor(item.about().openedAt(), item.id());
    }

    /** Empty text means the start. */
    static QueueCursor parse(String text) {
        if (text.isEmpty()) {
            return START;
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw QueuePage.invalidCursor();
        }
        try {
            return new QueueCursor(Instant.parse(parts.group(1)), parts.group(2));
        } catch (DateTimeException e) {
            throw QueuePage.invalidCursor();
        }
    }

    String text() {
        return openedAt + "_" + id;
    }
}
