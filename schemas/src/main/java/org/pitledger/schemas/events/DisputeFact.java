package org.pitledger.schemas.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A step in a dispute. All the disputes over one round or shift share a stream. */
public sealed interface DisputeFact extends LedgerFact {

    String STREAM_PREFIX = "_disputes.";

    /** The stream that holds the disputes over this round or shift. */
    static String streamOf(String disputed) {
        return STREAM_PREFIX + disputed;
    }

    /** Which of the stream's disputes this is about, counted from 1. */
    int number();

    /** Who did it, whichever of their tokens or sessions they used. */
    String person();

    record DisputeOpened(
            @Override int number,
            String claim,
            @Nullable Integer seat,
            @Nullable String player,
            @Override String person)
            implements DisputeFact {}

    /** A note, which may point to a camera's footage from some moment on. */
    record DisputeNoted(
            @Override int number,
            String note,
            @Nullable String camera,
            @Nullable OffsetDateTime footageAt,
            @Override String person)
            implements DisputeFact {}

    /** What the review found. A later finding takes the place of an earlier one. */
    record DisputeReviewed(
            @Override int number, String finding, @Override String person) implements DisputeFact {}

    /**
     * Ends a dispute. It moves no money itself.
     *
     * @param adjustments the numbers of the approved adjustments that settled it
     * @param netCents their sum, as the player's net
     */
    record DisputeClosed(
            @Override int number,
            Outcome outcome,
            long netCents,
            List<Integer> adjustments,
            @Override String person) implements DisputeFact {
        public DisputeClosed {
            adjustments = List.copyOf(adjustments);
        }
    }

    /** What became of the claim. */
    enum Outcome {
        UPHELD,
        PARTLY_UPHELD,
        DENIED,
        WITHDRAWN;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
