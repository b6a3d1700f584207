package org.pitledger.service.corrections;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Event;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * A round's or shift's events for an answer: as they stand, with its corrections and the original beside them.
 *
 * @param originalEvents as they were sent; null unless it was amended
 */
public record CorrectedEvents(
        @JsonSerialize(contentUsing = EventJson.class) List<Event> events,

        @JsonSerialize(contentUsing = EventJson.class) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        List<Event> originalEvents,

        List<ShownCorrection> corrections) {

    /** A round's live cards must already be hidden in the history. */
    public static CorrectedEvents of(History history) {
        return new CorrectedEvents(
                history.events(),
                history.isAmended() ? history.originalEvents() : null,
                ShownCorrection.allOf(history));
    }
}
