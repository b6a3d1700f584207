package org.pitledger.service.surveillance.queue;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.RequestRefused;

/** Some rows, newest first, that reflect at least the log's first {@code asOf} entries. {@code next} is null on the last page. */
public record QueuePage<R>(
        long asOf, List<R> rows, @Nullable String next) {

    /** Takes more rows than the limit where there is a further page. */
    static <R> QueuePage<R> of(long asOf, List<R> found, int limit, Function<R, String> cursor) {
        return found.size() > limit
                ? new QueuePage<>(asOf, found.subList(0, limit), cursor.apply(found.get(limit - 1)))
                : new QueuePage<>(asOf, found, null);
    }

    static RequestRefused invalidCursor() {
        return RequestRefused.invalidParameter("cursor takes the \"next\" of an earlier page, unchanged.");
    }
}
