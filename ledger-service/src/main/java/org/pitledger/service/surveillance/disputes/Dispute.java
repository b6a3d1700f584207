package org.pitledger.service.surveillance.disputes;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.corrections.cases.PlaceAndTime;

/**
 * A dispute as it is shown.
 *
 * @param finding the latest; null before the first
 * @param settlement null while it is open
 */
public record Dispute(
        String id,
        Status status,
        PlaceAndTime about,
        String claim,
        @Nullable Integer seat,
        @Nullable String player,
        String openedBy,
        Instant openedAt,
        List<Note> notes,
        @Nullable Note finding,
        @Nullable Settlement settlement) {

    public enum Status {
        OPEN,
        CLOSED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Something that a person wrote, which may point to a camera's footage from some moment on. */
    public record Note(
            String text, @Nullable String camera, @Nullable OffsetDateTime footageAt, String by, Instant at) {}

    /** How it ended. {@code netCents} is the player's net over the adjustments with these ids, which alone are booked. */
    public record Settlement(Outcome outcome, long netCents, List<String> adjustments, String by, Instant at) {}
}
