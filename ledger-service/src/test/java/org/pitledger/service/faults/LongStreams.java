package org.pitledger.service.faults;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.testing.Hands;

/** A table gone wrong: a shift that never closes, and rounds that repeat one event up to their limit and are voided. */
final class LongStreams {
    private static final OffsetDateTime AT = OffsetDateTime.parse("2026-03-07T21:00:00-08:00");
    private static final String TABLE = "T-long";
    private static final int FIRST_REQUEST_EVENTS = 1_000;
    private static final int MAX_EVENTS = 100;
    private static final int SHIFT_EVENTS = 50_000;
    private static final int ROUND_EVENTS = 990;
    private static final int DEALERS_CARDS_SHOWN = 8;

    private final List<Event> shift = new ArrayList<>();
    private final List<Event> round = new ArrayList<>();
    private int shifts;
    private int rounds;

    /** At closing time it gives only the end of the round in play, and then nothing. */
    List<Event> next(Random random, boolean closing) {
        if (closing) {
            return round.isEmpty() ? List.of() : endRound();
        }
        int size = shift.isEmpty() ? FIRST_REQUEST_EVENTS : 1 + random.nextInt(MAX_EVENTS);
        List<Event> request = new ArrayList<>(moreOfTheShift(size, random));
        request.addAll(moreOfTheRound(rounds == 0 ? ROUND_EVENTS : size / 4));
        return request;
    }

    private List<Event> moreOfTheShift(int size, Random random) {
        if (shift.size() >= SHIFT_EVENTS) {
            shift.clear();
        }
        int from = shift.size();
        if (shift.isEmpty()) {
            String table = TABLE + "-" + ++shifts;
            shift.add(new Event("S-" + table, 0, AT, new ShiftOpened(table, "blackjack", "swing", null, 0, false)));
        }
        while (shift.size() < from + size) {
            add(shift, new BuyInRecorded(5_00L * (1 + random.nextInt(20)), null));
        }
        return List.copyOf(shift.subList(from, shift.size()));
    }

    private List<Event> moreOfTheRound(int size) {
        if (round.size() >= ROUND_EVENTS) {
            return endRound();
        }
        int from = round.size();
        if (round.isEmpty()) {
            Hands hand = Hands.round("long-" + ++rounds)
                    .table(TABLE)
                    .dealer("sim-D00")
                    .player("sim-P00");
            round.addAll(hand.events().subList(0, DEALERS_CARDS_SHOWN + 1));
        }
        while (round.size() < Math.min(ROUND_EVENTS, from + size)) {
            add(round, round.get(DEALERS_CARDS_SHOWN).fact());
        }
        return List.copyOf(round.subList(from, round.size()));
    }

    private List<Event> endRound() {
        Event end = add(round, new RoundVoided("The table system repeated itself."));
        round.clear();
        return List.of(end);
    }

    private static Event add(List<Event> stream, Fact fact) {
        Event first = stream.get(0);
        var next = new Event(first.stream(), stream.size(), first.at(), fact);
        stream.add(next);
        return next;
    }
}
