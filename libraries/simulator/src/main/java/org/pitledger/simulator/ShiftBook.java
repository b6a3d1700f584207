package org.pitledger.simulator;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/** Tracks the chips in one table's rack and the cash in its drop box through a shift. */
final class ShiftBook {

    /** What a rack is kept near. */
    static final long PAR_CENTS = 10_000_00;

    private static final long LOW_CENTS = 8_500_00;
    private static final long STACK_CENTS = 500_00;
    private static final long SKIM_CENTS = 400_00;
    private static final long BILL_CENTS = 100_00;
    private static final Duration RECOUNT = Duration.ofMinutes(20);

    private final TableActivity play;
    private final Shift shift;
    private final String stream;
    private final Cage cage;
    private final EventQueue queue;
    private long rackCents;
    private long boxCents;
    private int seq;

    ShiftBook(TableActivity play, Shift shift, long openerCents, Cage cage, EventQueue queue) {
        this.play = play;
        this.shift = shift;
        this.rackCents = openerCents;
        this.cage = cage;
        this.queue = queue;
        stream = queue.stream(play.table(), shift.day().format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + shift.name());
    }

    Shift shift() {
        return shift;
    }

    void open(Instant now) {
        write(now, new ShiftOpened(play.table(), play.game(), shift.name(), null, rackCents, play.isRecorded()));
    }

    void buyIn(Instant now, long cents, @Nullable String player) {
        pay(cents);
        boxCents = Math.addExact(boxCents, cents);
        write(now, new BuyInRecorded(cents, player));
    }

    /** Chips go from the rack to a player; the other way where the amount is below 0. */
    void pay(long cents) {
        rackCents = Math.subtractExact(rackCents, cents);
    }

    void fillIfLow(Instant now) {
        if (rackCents >= LOW_CENTS) {
            return;
        }
        long cents = ((PAR_CENTS - rackCents) / STACK_CENTS + 1) * STACK_CENTS;
        boolean lost = cage.hasIssuedAFill() && strikes(Fault.Kind.MISSING_FILL_SLIP, cents);
        var fill = new FillIssued(cage.nextFillSlip(), cents);
        rackCents += cents;
        if (!lost) {
            write(now, fill);
        }
    }

    /** Squares the rack, has the box counted, and gives the closer. */
    long close(Instant now) {
        fillIfLow(now);
        long spareCents = (rackCents - PAR_CENTS) / STACK_CENTS * STACK_CENTS;
        if (spareCents > 0) {
            rackCents -= spareCents;
            write(now, new CreditIssued(cage.nextCreditSlip(), spareCents));
        }
        write(now, new ShiftClosed(rackCents));
        count();
        return rackCents;
    }

    private void count() {
        if (boxCents > SKIM_CENTS && strikes(Fault.Kind.SKIMMED_DROP, -SKIM_CENTS)) {
            boxCents -= SKIM_CENTS;
        }
        boolean miscounted = boxCents > BILL_CENTS && strikes(Fault.Kind.MISCOUNT, BILL_CENTS);
        write(shift.countStarts(), new DropCounted("sim-C01", boxCents));
        write(shift.countStarts().plus(RECOUNT), new DropCounted("sim-C02", boxCents + (miscounted ? BILL_CENTS : 0)));
    }

    /** Faults are planted only where every hand is known, so that each can be found to the cent. */
    private boolean strikes(Fault.Kind kind, long cents) {
        return play.isRecorded() && cage.strikes(new Fault(stream, kind, cents), shift.day());
    }

    private void write(Instant at, ShiftFact fact) {
        queue.add(stream, seq++, at, fact);
    }
}
