package org.pitledger.service.corrections.cases;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/**
 * Where and when a round or shift was played, as it now stands.
 *
 * @param dealer null for a shift
 */
public record PlaceAndTime(
        String stream,
        CaseSubject subject,
        LocalDate day,
        Instant openedAt,
        String table,
        String game,
        @Nullable String dealer) {

    public static PlaceAndTime of(History history, GamingCalendar calendar) {
        Event opening = history.events().get(0);
        LocalDate day = calendar.dayOf(history);
        Instant at = opening.at().toInstant().truncatedTo(ChronoUnit.MICROS);
        if (opening.fact() instanceof RoundOpened round) {
            return new PlaceAndTime(
                    opening.stream(), CaseSubject.ROUND, day, at, round.table(), round.game(), round.dealer());
        }
        ShiftOpened shift = (ShiftOpened) opening.fact();
        return new PlaceAndTime(opening.stream(), CaseSubject.SHIFT, day, at, shift.table(), shift.game(), null);
    }
}
