package org.pitledger.books.accounts;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.rules.Games;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;

/** Adds up one shift's events as they come, and keeps none of them. */
public final class ShiftTally {

    private final Event opening;
    private final ShiftOpened opened;
    private final LocalDate day;
    private final List<Slip> slips = new ArrayList<>();
    private final List<DropCounted> lastCounts = new ArrayList<>();
    private BigInteger fillsCents = BigInteger.ZERO;
    private BigInteger creditsCents = BigInteger.ZERO;
    private @Nullable BigInteger buyInsCents;
    private @Nullable Instant closedAt;
    private @Nullable Long closerCents;
    private long lastIndex;

    /** Starts from a shift's history so far. */
    public ShiftTally(History shift, GamingCalendar calendar) {
        List<Event> events = shift.events();
        opening = events.get(0);
        opened = (ShiftOpened) opening.fact();
        day = calendar.dayOf(shift);
        events.forEach(event -> add(event, shift.lastEventIndex()));
    }

    /** Takes the shift's next event, which is the log's entry {@code index}. */
    public void add(Event event, long index) {
        lastIndex = index;
        Fact fact = event.fact();
        if (fact instanceof BuyInRecorded buyIn) {
            buyInsCents = requireNonNullElse(buyInsCents, BigInteger.ZERO).add(BigInteger.valueOf(buyIn.amountCents()));
        } else if (fact instanceof FillIssued fill) {
            fillsCents = fillsCents.add(BigInteger.valueOf(fill.amountCents()));
            addSlip(Slip.Kind.FILL, fill.slip(), event);
        } else if (fact instanceof CreditIssued credit) {
            creditsCents = creditsCents.add(BigInteger.valueOf(credit.amountCents()));
            addSlip(Slip.Kind.CREDIT, credit.slip(), event);
        } else if (fact instanceof ShiftClosed closed) {
            closedAt = event.at().toInstant();
            closerCents = closed.closerCents();
        } else if (fact instanceof DropCounted count) {
            lastCounts.add(count);
            if (lastCounts.size() > 2) {
                lastCounts.remove(0);
            }
        }
    }

    public ShiftAccount account() {
        return new ShiftAccount(
                opening.stream(),
                day,
                opened.table(),
                opened.game(),
                opened.shift(),
                requireNonNullElse(opened.allHands(), Games.find(opened.game()).isPresent()),
                opening.at().toInstant(),
                closedAt,
                opened.openerCents(),
                closerCents,
                fillsCents,
                creditsCents,
                buyInsCents,
                lastCounts,
                lastIndex);
    }

    public List<Slip> slips() {
        return List.copyOf(slips);
    }

    private void addSlip(Slip.Kind kind, @Nullable Long number, Event event) {
        if (number != null) {
            slips.add(new Slip(kind, number, event.at().toInstant(), event.stream(), event.seq()));
        }
    }
}
