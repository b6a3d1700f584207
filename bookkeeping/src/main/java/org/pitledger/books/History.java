package org.pitledger.books;

import java.util.List;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.events.UnknownFact;

/** What the log holds about one round or shift: at least one entry, in the log's order. */
public record History(List<Entry> entries) {

    public History {
        entries = List.copyOf(entries);
    }

    /** The stream's events as they stand, from seq 0. */
    public List<Event> events() {
        return entries.stream()
                .map(Entry::event)
                .filter(event -> !(event.fact() instanceof UnknownFact))
                .toList();
    }

    public String stream() {
        return entries.get(0).event().stream();
    }

    public boolean isRound() {
        return opening() instanceof RoundOpened;
    }

    public boolean isShift() {
        return opening() instanceof ShiftOpened;
    }

    public long firstIndex() {
        return entries.get(0).index();
    }

    public long lastIndex() {
        return entries.get(entries.size() - 1).index();
    }

    private Fact opening() {
        return entries.get(0).event().fact();
    }
}
