package org.pitledger.service.recording;

import java.util.List;
import org.pitledger.schemas.events.Event;

/** One sender's events, to be stored all or none. */
public record Submission(List<Line> lines, String recordedBy) {

    public Submission {
        lines = List.copyOf(lines);
    }

    /** An event and where it stood in the input, for a refusal to name. */
    public record Line(long number, Event event) {}
}
