package org.pitledger.replay.rounds;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingDays;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.json.Ids;

/** Which rounds are wanted. A null leaves that open; {@code from} and {@code to} are gaming days, inclusive. */
public record Selection(
        @Nullable String round,
        @Nullable String table,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    public static final Selection ALL = new Selection(null, null, null, null);

    public Selection {
        requireId("the round", round);
        requireId("the table", table);
        if (from != null && to != null && from.isAfter(to)) {
            throw Failure.of("--from " + from + " is after --to " + to + "; swap them");
        }
    }

    public static Selection ofRound(String round) {
        return new Selection(round, null, null, null);
    }

    /** For when the one round that was asked for is not there. */
    public Failure roundNotFound() {
        boolean narrowed = table != null || goesByDay();
        return Failure.of("There is no round " + round + (narrowed ? " of that table and those gaming days" : "")
                + "; check the id, in which letter case counts.");
    }

    boolean goesByDay() {
        return from != null || to != null;
    }

    /** Whether a stream that starts with this event is a round that is wanted. */
    boolean takes(Event opening, GamingDays days) {
        return opening.fact() instanceof RoundOpened opened
                && (round == null || round.equals(opening.stream()))
                && (table == null || table.equals(opened.table()))
                && (!goesByDay() || takes(days.dayOf(opening.at().toInstant())));
    }

    private boolean takes(LocalDate day) {
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }

    private static void requireId(String name, @Nullable String id) {
        try {
            if (id != null) {
                Ids.require(name, id);
            }
        } catch (Refusal refusal) {
            throw Failure.of(refusal.getMessage());
        }
    }
}
