package org.pitledger.schemas.events;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What can happen to a table's chips and drop box in a shift. */
public sealed interface ShiftFact extends Fact {

    /**
     * Starts a shift at a table of any game.
     *
     * @param day its gaming day, where that is not the day on which it opened
     * @param allHands whether all its rounds are recorded; null only until the default for its game is filled in
     */
    record ShiftOpened(
            String table,
            String game,
            String shift,
            @Nullable LocalDate day,
            long openerCents,
            @Nullable Boolean allHands)
            implements ShiftFact {}

    record BuyInRecorded(long amountCents, @Nullable String player) implements ShiftFact {}

    /** Chips from the cage to the table; 0 for a spoiled slip. */
    record FillIssued(@Nullable Long slip, long amountCents) implements ShiftFact {}

    /** Chips from the table to the cage; 0 for a spoiled slip. */
    record CreditIssued(@Nullable Long slip, long amountCents) implements ShiftFact {}

    record ShiftClosed(long closerCents) implements ShiftFact {}

    record DropCounted(String counter, long amountCents) implements ShiftFact {}
}
