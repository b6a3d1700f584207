package org.pitledger.service.queue;

import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.ShiftFinding;
import org.pitledger.service.accounts.Accounts;
import org.pitledger.service.accounts.FlaggedShifts;
import org.pitledger.service.casework.Subject;
import org.pitledger.service.casework.Whereabouts;
import org.springframework.stereotype.Component;

/** Takes shifts' findings from the drop and hold report itself, so that the queue and the report cannot differ. */
@Component
class ShiftNotices {
    private final Accounts accounts;
    private final FlaggedShifts flagged;

    ShiftNotices(Accounts accounts, FlaggedShifts flagged) {
        this.flagged = flagged;
        this.accounts = accounts;
    }

    long asOf() {
        return accounts.read(reports -> true).asOf();
    }

    List<Notice> in(QueueFilter filter) {
        var scope = new Scope(filter.days().from(), filter.days().to(), filter.table(), null, null);
        return flagged.all().stream()
                .filter(shift -> scope.covers(shift.day(), shift.table(), shift.game()))
                .flatMap(ShiftNotices::of)
                .toList();
    }

    List<Notice> of(String shift) {
        return accounts.shift(shift).stream().flatMap(ShiftNotices::of).toList();
    }

    private static Stream<Notice> of(DropAndHold shift) {
        Instant openedAt = shift.openedAt().truncatedTo(ChronoUnit.MICROS);
        var about = new Whereabouts(
                shift.stream(), Subject.SHIFT, shift.day(), openedAt, shift.table(), shift.game(), null);
        return shift.findings().stream().collect(Collectors.groupingBy(ShiftFinding::code)).values().stream()
                .map(alike -> of(about, alike));
    }

    /** A finding without an amount, such as a gap in the slips, has its substance only in its words. */
    private static Notice of(Whereabouts about, List<ShiftFinding> alike) {
        String detail = alike.stream().map(ShiftFinding::detail).collect(Collectors.joining(" "));
        BigInteger cents = alike.get(0).cents();
        return Notice.of(about, alike.get(0).code().id(), cents, detail, cents == null ? detail : cents.toString());
    }
}
