package org.pitledger.service.recording;

import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;

/** One sender's events, to be stored all or none. The sender's roles and tables decide which events it may send. */
public record Submission(List<Line> lines, Caller sender) {
    public Submission {
        lines = List.copyOf(lines);
    }

    /** From one of the service's own sources, which may send anything. What a user sends needs their {@link Caller}. */
    public Submission(List<Line> lines, String source) {
        this(lines, Caller.of(source, Role.TABLE));
    }

    /** An event and where it stood in the input, for a refusal to name. */
    public record Line(long number, Event event) {}
}
