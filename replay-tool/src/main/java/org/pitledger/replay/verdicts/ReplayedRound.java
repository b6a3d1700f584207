package org.pitledger.replay.verdicts;

import java.util.List;
import org.pitledger.rules.Replay;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.schemas.verdicts.Verdict;

/** A round's events and their replay. This is the one place in the tool where events become a verdict. */
public record ReplayedRound(List<Event> events, Replay replay) {

    /** Takes events that a {@link org.pitledger.rules.streams.StreamGate} has admitted, in order from seq 0. */
    public static ReplayedRound of(List<Event> events) {
        return new ReplayedRound(events, Replay.of(events));
    }

    public Verdict verdict() {
        return replay.verdict();
    }

    public RoundVerdict explained() {
        return replay.explained();
    }
}
