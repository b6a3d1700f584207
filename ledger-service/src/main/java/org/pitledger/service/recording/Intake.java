package org.pitledger.service.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.log.Recording;

/** Judges submissions in turn, in memory, against the stored streams and the submissions admitted before them. */
final class Intake {
    private final Map<String, List<Entry>> streams;
    private final Instant now;
    private final List<Recording> admitted = new ArrayList<>();

    Intake(Map<String, List<Entry>> stored, Instant now) {
        this.streams = new HashMap<>(stored);
        this.now = now;
    }

    /** Admits the whole submission, or throws its first {@link Refusal} or problem and is left as it was. */
    Receipt admit(Submission submission) {
        Map<String, Draft> drafts = new HashMap<>();
        List<Recording> fresh = new ArrayList<>();
        for (Submission.Line line : submission.lines()) {
            Draft draft = drafts.computeIfAbsent(
                    line.event().stream(),
                    stream -> new Draft(streams.getOrDefault(stream, List.of()), submission.sender(), now));
            draft.admit(line)
                    .ifPresent(event ->
                            fresh.add(new Recording(event, submission.sender().id())));
        }
        drafts.forEach((stream, draft) -> streams.put(stream, draft.entries()));
        admitted.addAll(fresh);
        return new Receipt(fresh.size(), submission.lines().size() - fresh.size());
    }

    List<Recording> admitted() {
        return admitted;
    }
}
