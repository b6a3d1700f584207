package org.pitledger.replay.importing;

import java.util.HashMap;
import java.util.Map;
import org.pitledger.rules.streams.StreamGate;
import org.pitledger.schemas.events.Event;

/** Validates events as the ledger will, as far as that can be done without knowing what it already holds. */
final class ImportCheck extends SendableEvents {
    private final Map<String, StreamGate> gates = new HashMap<>();

    @Override
    void accept(Event event, long line) {
        // A file may go on with a stream whose start the ledger has.
        gates.computeIfAbsent(event.stream(), stream -> StreamGate.from(event.seq()))
                .admit(event);
    }
}
