package org.pitledger.schemas.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An event at its place in the log.
 *
 * @param recordedBy the stable id of the person or system that sent it
 * @param salt random text on an entry that holds cards, so that they cannot be guessed from its hash
 */
public record Entry(
        @Override long index,
        Instant recordedAt,
        String recordedBy,
        Event event,
        @Nullable String salt) implements LogLine {}
