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
import org.pitledger.service.log.AcceptedEvent;

/** Validates submissions in turn, in memory, against the stored streams and the submissions admitted before them. */
final class Admission {
    private final Map<String, List<Entry>> streams;
    private final Instant now;
    private final List<AcceptedEvent> admitted = new ArrayList<>();

    Admission(Map<String, List<Entry>> stored, Instant now) {
        this.streams = new HashMap<>(stored);
        this.now = now;
    }

    /** Admits the whole submission, or throws its first refusal and changes nothing. */
    Receipt admit(Submission submission) {
        return admit(submission, refusal -> {
            throw refusal;
        });
    }

    /** Goes on past a refused line unless {@code refused} throws. */
    Receipt admit(Submission submission, Consumer<Refusal> refused) {
        int duplicates = 0;
        Map<String, PendingStream> pendingStreams = new HashMap<>();
        List<AcceptedEvent> fresh = new ArrayList<>();
        for (Submission.Line line : submission.lines()) {
            PendingStream pending = pendingStreams.computeIfAbsent(
                    line.event().stream(),
                    stream -> new PendingStream(streams.getOrDefault(stream, List.of()), submission.sender(), now));
            try {
                Optional<Event> event = pending.admit(line);
                event.ifPresent(fit ->
                        fresh.add(new AcceptedEvent(fit, submission.sender().id())));
                duplicates += event.isEmpty() ? 1 : 0;
            } catch (Refusal refusal) {
                refused.accept(refusal);
            }
        }
        pendingStreams.forEach((stream, pending) -> streams.put(stream, pending.entries()));
        admitted.addAll(fresh);
        return new Receipt(fresh.size(), duplicates);
    }

    List<AcceptedEvent> admitted() {
        return admitted;
    }
}
