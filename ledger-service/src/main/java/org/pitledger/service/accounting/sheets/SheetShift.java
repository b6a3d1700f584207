package org.pitledger.service.accounting.sheets;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/** One row of a sheet, read as a shift. */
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

    long cents(Column column) {
        return switch (column) {
            case OPENER -> opening.openerCents();
            case FILLS -> fillsCents;
            case CREDITS -> creditsCents;
            case CLOSER -> closerCents;
            case DROP -> dropCents;
            default -> throw new IllegalArgumentException(column + " is not booked");
        };
    }

    boolean isTimed() {
        return closedAt.isAfter(openedAt);
    }

    long countedWinCents() {
        return closerCents + creditsCents + dropCents - opening.openerCents() - fillsCents;
    }

    ShiftFigures figures() {
        return ShiftFigures.of(events());
    }

    /** The same shift under the stream and the names that the ledger has for it. */
    SheetShift as(String storedStream, String table, String game, String shift) {
        var renamed = new ShiftOpened(table, game, shift, day, opening.openerCents(), opening.allHands());
        return new SheetShift(
                row, storedStream, day, renamed, openedAt, closedAt, fillsCents, creditsCents, closerCents, dropCents);
    }

    SheetShift inStream(String other) {
        return as(other, opening.table(), opening.game(), opening.shift());
    }
}
