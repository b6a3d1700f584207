package org.pitledger.service.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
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
        return admit(submission, refusal -> {
            throw refusal;
        });
    }

    /** Goes on past a refused line unless {@code refused} throws. */
    Receipt admit(Submission submission, Consumer<Refusal> refused) {
        int duplicates = 0;
        Map<String, Draft> drafts = new HashMap<>();
        List<Recording> fresh = new ArrayList<>();
        for (Submission.Line line : submission.lines()) {
            Draft draft = drafts.computeIfAbsent(
                    line.event().stream(),
                    stream -> new Draft(streams.getOrDefault(stream, List.of()), submission.sender(), now));
            try {
                Optional<Event> event = draft.admit(line);
                event.ifPresent(
                        fit -> fresh.add(new Recording(fit, submission.sender().id())));
                duplicates += event.isEmpty() ? 1 : 0;
            } catch (Refusal refusal) {
                refused.accept(refusal);
            }
        }
        drafts.forEach((stream, draft) -> streams.put(stream, draft.entries()));
        admitted.addAll(fresh);
        return new Receipt(fresh.size(), duplicates);
    }

    List<Recording> admitted() {
        return admitted;
    }
}
