package org.pitledger.service.accounting.totals;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.log.Histories.Change;

/**
 * What a batch did to one shift.
 *
 * @param before null where the batch opened it
 * @param events those that it gained; all of them where it is {@code restated}
 * @param restated whether it was added up afresh, being new or amended
 */
record ShiftChange(@Nullable ShiftAccount before, ShiftAccount after, List<Event> events, boolean restated) {

    /** Adds to the stored sums, so that only an amendment makes it read the shift's earlier events. */
    static ShiftChange of(Change change, @Nullable ShiftAccount stored, GamingCalendar calendar) {
        History shift = change.after();
        Optional<List<Event>> gained = Optional.ofNullable(change.before()).flatMap(shift::eventsSince);
        if (stored == null || gained.isEmpty()) {
            return new ShiftChange(stored, new ShiftTally(shift, calendar).account(), shift.events(), true);
        }
        var tally = new ShiftTally(stored);
        tally.addAll(gained.get(), shift.lastEventIndex());
        return new ShiftChange(stored, tally.account(), gained.get(), false);
    }
}
