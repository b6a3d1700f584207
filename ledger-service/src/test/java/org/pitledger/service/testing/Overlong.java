package org.pitledger.service.testing;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.ListView;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.Action;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.log.AcceptedEvent;
import org.pitledger.service.log.LogWriter;

/** The events of rounds and shifts far longer than any real one. */
public final class Overlong {
    /** Nearly the largest allowed. Its one letter beyond Latin-1 doubles the memory that Java takes for it. */
    public static final String LARGE_EXT = "{\"note\":\"€" + "x".repeat(2_000) + "\"}";

    private static final OffsetDateTime AT = OffsetDateTime.parse("2026-03-07T21:14:05-08:00");

    private Overlong() {}

    /** Seat 3 is dealt in, and then checks again and again. */
    public static List<Event> openRound(String id, int length, String ext) {
        List<Event> events = new ArrayList<>(Hands.round(id).events().subList(0, 6));
        while (events.size() < length) {
            events.add(new Event(id, events.size(), AT, new DecisionMade(3, Action.CHECK, null, null), ext));
        }
        return events;
    }

    public static Event voiding(String round, int seq) {
        return event(round, seq, new RoundVoided("Abandoned."));
    }

    /** A shift's opening, and then so many buy-ins of $1. */
    public static List<Event> openShift(String id, int buyIns, String ext) {
        Event opening = event(id, 0, new ShiftOpened(id, "craps", "swing", null, 10_000_00, false));
        return new ListView<>(
                buyIns + 1, seq -> seq == 0 ? opening : new Event(id, seq, AT, new BuyInRecorded(1_00, null), ext));
    }

    public static Event event(String stream, int seq, Fact fact) {
        return new Event(stream, seq, AT, fact);
    }

    /** Stores them past the limit on a shift, as a release without that limit did. */
    public static void storeUnchecked(TestLedger ledger, List<Event> events) {
        for (int from = 0; from < events.size(); from += 2_000) {
            ledger.bean(LogWriter.class)
                    .append(events.subList(from, Math.min(events.size(), from + 2_000)).stream()
                            .map(event -> new AcceptedEvent(event, "earlier-release"))
                            .toList());
        }
    }
}
