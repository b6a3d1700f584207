package org.pitledger.schemas.events;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened. {@code stream} and {@code seq} are its identity.
 *
 * @param at when it happened, with the sender's offset; order comes from {@code seq}, never from this
 * @param ext the sender's own JSON object, as sent but for white space
 */
public record Event(
        String stream,
        int seq,
        OffsetDateTime at,
        Fact fact,
        @Nullable String ext) {

    public Event(String stream, int seq, OffsetDateTime at, Fact fact) {
        this(stream, seq, at, fact, null);
    }
}
