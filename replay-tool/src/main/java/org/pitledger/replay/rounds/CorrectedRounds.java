package org.pitledger.replay.rounds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pitledger.books.GamingDays;
import org.pitledger.books.History;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;

/** Holds the entries of the rounds that a log corrects until it has all been read, since any later one may restate them. */
final class CorrectedRounds {
    private final Set<String> expected = new HashSet<>();
    private final Map<String, Held> held = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    void expect(Collection<String> streams) {
        expected.addAll(streams);
    }

    boolean expects(String stream) {
        return expected.contains(stream);
    }

    /** Takes any entry, with the gaming days as they then stood. */
    void take(Entry entry, GamingDays days) {
        Event event = entry.event();
        String stream = CorrectionFact.correctedBy(event.stream());
        if (event.seq() == 0 && expects(event.stream())) {
            held.putIfAbsent(stream, new Held(new TreeMap<>(), days));
        }
        Held round = held.get(stream);
        if (round != null) {
            round.entries().put(entry.index(), entry);
        } else if (expects(stream)) {
            throw Refusal.invalid("the start of " + stream
                    + ", which has corrections, is missing; read the log from its first entry");
        } else if (event.fact() instanceof CorrectionFact) {
            throw Refusal.invalid(stream + " has a correction that was not announced, so it was replayed without it;"
                    + " audit the ledger, or export its log again");
        }
    }

    /** Hands on those that are selected as they now stand, in the order in which they opened. */
    void finish(Selection selection, Consumer<History> taker) {
        for (Held round : held.values()) {
            var history = new History(List.copyOf(round.entries().values()));
            if (selection.takes(history.events().get(0), round.days())) {
                faults.addAll(history.faults());
                taker.accept(history);
            }
        }
        held.clear();
    }

    /** The entries among the corrections that a ledger must refuse, in words. */
    List<String> faults() {
        return faults;
    }

    /** By index, since two exports may overlap. */
    private record Held(Map<Long, Entry> entries, GamingDays days) {}
}
