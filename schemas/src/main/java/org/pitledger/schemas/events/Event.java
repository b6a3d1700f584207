package org.pitledger.schemas.events;

import java.time.OffsetDateTime;
import java.util.Objects;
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

    /** Whether this is a duplicate of the other: {@code at} compares as an instant, and {@code ext} as JSON values. */
    public boolean sameAs(Event other) {
        return stream.equals(other.stream)
                && seq == other.seq
                && at.isEqual(other.at)
                && fact.equals(other.fact)
                && (Objects.equals(ext, other.ext) || Objects.equals(extValue(), other.extValue()));
    }

    /** A text, only for comparing, that is equal wherever {@code ext} holds the same JSON values. */
    public @Nullable String extValue() {
        return ext == null ? null : JsonValues.canonical(ext);
    }
}
