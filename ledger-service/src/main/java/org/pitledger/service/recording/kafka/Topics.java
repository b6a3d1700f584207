package org.pitledger.service.recording.kafka;

import java.util.List;

/** The published names of the topics. Each is keyed by stream. */
public final class Topics {
    public static final String EVENTS = "pitledger.events";
    public static final String REFUSED = "pitledger.events.refused";
    public static final String ENTRIES = "pitledger.entries";
    public static final String VERDICTS = "pitledger.verdicts";

    static final List<String> ALL = List.of(EVENTS, REFUSED, ENTRIES, VERDICTS);

    private Topics() {}
}
