package org.pitledger.service.corrections;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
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

    /** With only those events, as they stand and as sent, from the seq {@code from} up to, not including, {@code to}. */
    public CorrectedEvents between(long from, long to) {
        return new CorrectedEvents(
                part(events, from, to), originalEvents == null ? null : part(originalEvents, from, to), corrections);
    }

    /** The length of the longer of its two lists of events. */
    public int length() {
        return Math.max(events.size(), originalEvents == null ? 0 : originalEvents.size());
    }

    private static List<Event> part(List<Event> all, long from, long to) {
        return all.subList((int) Math.min(from, all.size()), (int) Math.min(to, all.size()));
    }

    /** For a reader to whom a shift's counts are blind. */
    public CorrectedEvents withoutCounts() {
        return new CorrectedEvents(
                withoutCounts(events),
                originalEvents == null ? null : withoutCounts(originalEvents),
                corrections.stream().map(shown -> shown.hidingCountsIf(true)).toList());
    }

    private static List<Event> withoutCounts(List<Event> events) {
        return events.stream()
                .filter(event -> !(event.fact() instanceof DropCounted))
                .toList();
    }
}
