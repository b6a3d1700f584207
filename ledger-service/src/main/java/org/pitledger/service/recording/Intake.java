package org.pitledger.service.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.rules.streams.StreamGate;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.log.Recording;

/** Judges submissions in turn, in memory, against the stored streams and the submissions admitted before them. */
final class Intake {

    private final Map<String, List<Event>> streams = new HashMap<>();
    private final List<Recording> admitted = new ArrayList<>();

    Intake(Map<String, List<Entry>> stored) {
        stored.forEach((stream, entries) ->
                streams.put(stream, entries.stream().map(Entry::event).toList()));
    }

    /** Admits the whole submission, or throws its first {@link Refusal} and is left as it was. */
    Receipt admit(Submission submission) {
        Map<String, StreamGate> gates = new HashMap<>();
        List<Recording> fresh = new ArrayList<>();
        for (Submission.Line line : submission.lines()) {
            StreamGate gate = gates.computeIfAbsent(
                    line.event().stream(), stream -> StreamGate.over(streams.getOrDefault(stream, List.of())));
            try {
                gate.admit(line.event()).ifPresent(event -> fresh.add(new Recording(event, submission.recordedBy())));
            } catch (Refusal refusal) {
                throw refusal.atLine(line.number());
            }
        }
        gates.forEach((stream, gate) -> streams.put(stream, gate.events()));
        admitted.addAll(fresh);
        return new Receipt(fresh.size(), submission.lines().size() - fresh.size());
    }

    List<Recording> admitted() {
        return admitted;
    }
}
