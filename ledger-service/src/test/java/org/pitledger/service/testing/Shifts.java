package org.pitledger.service.testing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/** A shift of Premium Hold'Em, built event by event. Its rack opens at $10,000. */
public final class Shifts {
    private final List<Event> events = new ArrayList<>();
    private final String stream;
    private OffsetDateTime at;

    private Shifts(String stream, String at) {
        this.stream = stream;
        this.at = OffsetDateTime.parse(at);
    }

    public static Shifts open(String stream, String table, String at) {
        return new Shifts(stream, at).then(new ShiftOpened(table, "premium-holdem", "swing", null, 10_000_00, true));
    }

    public Shifts then(ShiftFact fact) {
        events.add(new Event(stream, events.size(), at, fact));
        return this;
    }

    public Shifts close(String time, long closerCents) {
        at = OffsetDateTime.parse(time);
        return then(new ShiftClosed(closerCents));
    }

    /** Two counters agree on this drop. */
    public Shifts drop(long cents) {
        return then(new DropCounted("C-1", cents)).then(new DropCounted("C-2", cents));
    }

    public List<Event> events() {
        return List.copyOf(events);
    }
}
