package org.pitledger.simulator;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.RoundFact.RoundOpened;

/** Names the room's streams, and holds their events until their time comes. */
final class EventQueue {

    // No vowels, so that a mark spells nothing.
    private static final String LETTERS = "23456789BCDFGHJKMNPQRSTVWXZ";
    private static final int MARK_LENGTH = 5;

    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparing(Waiting::at).thenComparingLong(Waiting::order));
    private final StringBuilder mark = new StringBuilder();
    private final boolean shifts;
    private long added;
    private long rounds;

    EventQueue(SplittableRandom chance, boolean shifts) {
        this.shifts = shifts;
        chance.ints(MARK_LENGTH, 0, LETTERS.length()).forEach(letter -> mark.append(LETTERS.charAt(letter)));
    }

    /** The mark in the middle keeps the streams of different seeds and starts apart in one ledger. */
    String stream(String table, String name) {
        return table + "-" + mark + "-" + name;
    }

    void add(String stream, int seq, Instant at, Fact fact) {
        if (fact instanceof RoundOpened) {
            rounds++;
        }
        if (shifts || fact instanceof RoundFact) {
            waiting.add(
                    new Waiting(at, added++, new Event(stream, seq, OffsetDateTime.ofInstant(at, Floor.ZONE), fact)));
        }
    }

    long rounds() {
        return rounds;
    }

    boolean hasEventBy(Instant time) {
        return !waiting.isEmpty() && !waiting.element().at().isAfter(time);
    }

    Event take() {
        return waiting.remove().event();
    }

    private record Waiting(Instant at, long order, Event event) {}
}
