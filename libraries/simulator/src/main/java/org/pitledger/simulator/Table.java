package org.pitledger.simulator;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A table's clock: it opens a shift, plays until last call, closes, and waits for the next. */
final class Table {

    private final TableActivity play;
    private final Cage cage;
    private final EventQueue queue;
    private Shift shift;
    private Instant now;
    private long openerCents = ShiftBook.PAR_CENTS;
    private @Nullable ShiftBook book;

    Table(TableActivity play, Instant start, Cage cage, EventQueue queue) {
        this.play = play;
        this.cage = cage;
        this.queue = queue;
        shift = Shift.next(start, play.isSwingOnly());
        now = start.isAfter(shift.opens()) ? start : shift.opens();
    }

    String id() {
        return play.table();
    }

    Instant now() {
        return now;
    }

    LocalDate day() {
        return shift.day();
    }

    void move() {
        if (book == null) {
            book = new ShiftBook(play, shift, openerCents, cage, queue);
            book.open(now);
        } else if (now.isBefore(shift.lastCall())) {
            book.fillIfLow(now);
            Instant done = play.next(now, book);
            now = done.isBefore(shift.closes()) ? done : shift.closes();
        } else if (now.isBefore(shift.closes())) {
            now = shift.closes();
        } else {
            play.clear();
            openerCents = book.close(now);
            book = null;
            shift = Shift.next(now, play.isSwingOnly());
            now = shift.opens();
        }
    }
}
