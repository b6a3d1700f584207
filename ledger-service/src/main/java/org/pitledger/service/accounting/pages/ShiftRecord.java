package org.pitledger.service.accounting.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;
import org.pitledger.service.platform.pages.RowPage;
import org.pitledger.service.platform.requests.InputChecks;

/**
 * One page of a shift's events, as the console lists them.
 *
 * @param sentByTable whether a table system opened it, and so numbers its events
 */
public record ShiftRecord(
        RowPage<Event> page, List<Line> lines, List<Line> buyIns, boolean amended, boolean sentByTable) {

    static ShiftRecord of(History history, Form query, boolean blind) {
        RowPage<Event> page =
                RowPage.of(history.events(), InputChecks.MAX_ROWS, query, Link.to(ReportLinks.shift(history.stream())));
        Map<Boolean, List<Line>> parts = page.rows().stream()
                .collect(Collectors.partitioningBy(
                        event -> event.fact() instanceof BuyInRecorded,
                        Collectors.mapping(event -> line(event, blind), Collectors.toList())));
        return new ShiftRecord(
                page,
                requireNonNull(parts.get(false)),
                requireNonNull(parts.get(true)),
                history.isAmended(),
                !Shifts.isFromForm(history.originalEvents().get(0)));
    }

    public long buyInsCents() {
        return buyIns.stream().mapToLong(line -> requireNonNull(line.cents())).sum();
    }

    private static Line line(Event event, boolean blind) {
        Instant at = event.at().toInstant();
        Fact fact = event.fact();
        if (fact instanceof ShiftOpened opened) {
            return new Line(at, "Opener", "", opened.openerCents());
        } else if (fact instanceof BuyInRecorded buyIn) {
            return new Line(at, "Buy-in", requireNonNullElse(buyIn.player(), ""), buyIn.amountCents());
        } else if (fact instanceof FillIssued fill) {
            return new Line(at, "Fill", slip(fill.slip(), fill.amountCents()), fill.amountCents());
        } else if (fact instanceof CreditIssued credit) {
            return new Line(at, "Credit", slip(credit.slip(), credit.amountCents()), credit.amountCents());
        } else if (fact instanceof ShiftClosed closed) {
            return new Line(at, "Closer", "", closed.closerCents());
        }
        DropCounted count = (DropCounted) fact;
        return new Line(
                at,
                "Count",
                count.counter().equals(Shifts.MOVED_ROW_COUNTER)
                        ? "The sheet's figure, carried over"
                        : "By " + count.counter(),
                blind ? null : count.amountCents());
    }

    private static String slip(@Nullable Long number, long cents) {
        return number == null ? "" : "Slip " + number + (cents == 0 ? ", spoiled" : "");
    }

    /** One event; {@code cents} is null for a count that is blind. */
    public record Line(
            Instant at,
            String what,
            String detail,
            @Nullable Long cents) {}
}
