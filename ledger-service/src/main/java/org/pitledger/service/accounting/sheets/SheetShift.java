package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.rules.Dollars;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/** One row of a sheet, understood. */
record SheetShift(
        SheetRow row,
        String stream,
        LocalDate day,
        ShiftOpened opening,
        OffsetDateTime openedAt,
        OffsetDateTime closedAt,
        long fillsCents,
        long creditsCents,
        long closerCents,
        long dropCents) {

    /** Always the same five, so that a changed figure meets the stored one at the same {@code seq}. */
    List<Event> events() {
        return List.of(
                new Event(stream, 0, openedAt, opening),
                new Event(stream, 1, openedAt, new FillIssued(null, fillsCents)),
                new Event(stream, 2, openedAt, new CreditIssued(null, creditsCents)),
                new Event(stream, 3, closedAt, new ShiftClosed(closerCents)),
                new Event(stream, 4, closedAt, new DropCounted(ShiftAccount.SHEET_COUNTER, dropCents)));
    }

    long countedWinCents() {
        return closerCents + creditsCents + dropCents - opening.openerCents() - fillsCents;
    }

    /** The first cell in which this row differs from the same shift as it is told {@code elsewhere}. */
    Optional<BadSheet> conflictWith(List<Event> known, String elsewhere, String cure) {
        List<Event> own = events();
        return IntStream.range(0, Math.min(own.size(), known.size()))
                .filter(seq -> !own.get(seq).sameAs(known.get(seq)))
                .mapToObj(seq -> difference(own.get(seq), known.get(seq)))
                .findFirst()
                .map(difference -> row.cells()
                        .getOrDefault(difference.getKey(), row.cell(Column.SHIFT))
                        .refusal("conflicts with shift %s %s, which has %s. %s"
                                .formatted(stream, elsewhere, difference.getValue(), cure)));
    }

    private Map.Entry<Column, String> difference(Event own, Event known) {
        Fact fact = known.fact();
        if (fact instanceof ShiftOpened opened && own.seq() == 0 && !opened.equals(opening)) {
            return difference(opened);
        } else if (fact.equals(own.fact())) {
            return Map.entry(own.seq() < 3 ? Column.OPENED : Column.CLOSED, "the time " + known.at());
        } else if (!fact.type().equals(own.fact().type())) {
            return Map.entry(Column.SHIFT, "not come from a sheet");
        } else if (fact instanceof FillIssued fill) {
            return Map.entry(Column.FILLS, "fills of " + Dollars.format(fill.amountCents()));
        } else if (fact instanceof CreditIssued credit) {
            return Map.entry(Column.CREDITS, "credits of " + Dollars.format(credit.amountCents()));
        } else if (fact instanceof ShiftClosed closed) {
            return Map.entry(Column.CLOSER, "a closer of " + Dollars.format(closed.closerCents()));
        }
        return Map.entry(Column.DROP, "a drop of " + Dollars.format(((DropCounted) fact).amountCents()));
    }

    private Map.Entry<Column, String> difference(ShiftOpened known) {
        if (known.openerCents() != opening.openerCents()) {
            return Map.entry(Column.OPENER, "an opener of " + Dollars.format(known.openerCents()));
        } else if (!known.game().equals(opening.game())) {
            return Map.entry(Column.GAME, "the game " + known.game());
        }
        return Objects.equals(known.allHands(), opening.allHands())
                ? Map.entry(Column.SHIFT, "not come from a sheet")
                : Map.entry(
                        Column.ALL_HANDS,
                        Boolean.TRUE.equals(known.allHands()) ? "all its hands" : "not all its hands");
    }
}
