package org.pitledger.service.corrections;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventReader;
import org.pitledger.schemas.json.Json;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.web.Body;
import tools.jackson.databind.node.ObjectNode;

/**
 * An edit as a person asks for it.
 *
 * @param seq a place in the stream as it stands; an added event goes in before it, or last where it is null
 * @param event as JSON, in which {@code stream}, {@code seq} and {@code at} may be left out; null to remove one
 */
public record RequestedEdit(
        Edit.Action action, @Nullable Integer seq, @Nullable String event) {

    private static final int MAX_EDITS = 50;

    /** Ends an abandoned round as played. */
    public static RequestedEdit closing() {
        return new RequestedEdit(Edit.Action.ADD, null, "{\"type\":\"RoundClosed\"}");
    }

    /** Ends an abandoned round as void. */
    public static RequestedEdit voiding(String reason) {
        return new RequestedEdit(
                Edit.Action.ADD, null, Json.MAPPER.writeValueAsString(Map.of("type", "RoundVoided", "reason", reason)));
    }

    static List<Edit> toEdits(List<RequestedEdit> wanted, List<Event> events) {
        if (wanted.isEmpty() || wanted.size() > MAX_EDITS) {
            throw InputChecks.invalid("edits", "takes from 1 to " + MAX_EDITS + " edits.");
        }
        return wanted.stream().map(edit -> edit.toEdit(events)).toList();
    }

    private Edit toEdit(List<Event> events) {
        boolean adds = action == Edit.Action.ADD;
        int place = action.isOfWholeShift() ? 0 : placeIn(events);
        int neighbour = Math.max(0, Math.min(events.size() - 1, adds ? place - 1 : place));
        return new Edit(action, place, event == null ? null : read(event, Math.max(0, place), events.get(neighbour)));
    }

    private int placeIn(List<Event> events) {
        return action == Edit.Action.ADD && seq == null ? events.size() : InputChecks.required("seq", seq);
    }

    /** Without a time of its own, an event takes that of the one which it replaces or follows. */
    private static Event read(String json, int place, Event neighbour) {
        ObjectNode fields = Body.parse("event", json.getBytes(UTF_8));
        if (!fields.hasNonNull("stream")) {
            fields.put("stream", neighbour.stream());
        }
        if (!fields.hasNonNull("at")) {
            fields.put("at", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(neighbour.at()));
        }
        Event event = EventReader.read(Json.MAPPER.writeValueAsBytes(fields.put("seq", place)));
        if (!event.stream().equals(neighbour.stream())) {
            throw InputChecks.invalid(
                    "event",
                    "names the stream " + event.stream() + ", not " + neighbour.stream() + "; leave its stream out.");
        }
        return event;
    }
}
