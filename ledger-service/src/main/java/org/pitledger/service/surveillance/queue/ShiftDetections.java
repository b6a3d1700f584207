package org.pitledger.service.surveillance.queue;

import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.books.reports.ShiftFinding;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.accounting.totals.FlaggedShifts;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;

/** Takes shifts' findings from the drop and hold report itself, so that the queue and the report cannot differ. */
@Component
class ShiftDetections {
    private static final Set<ShiftFinding.Code> REVEAL_THE_COUNT = Set.of(
            ShiftFinding.Code.UNEXPLAINED_WIN, ShiftFinding.Code.BUY_IN_MISMATCH, ShiftFinding.Code.COUNT_MISMATCH);

    private final Accounts accounts;
    private final FlaggedShifts flagged;
    private final Shifts ledgerShifts;

    ShiftDetections(Accounts accounts, FlaggedShifts flagged, Shifts ledgerShifts) {
        this.accounts = accounts;
        this.flagged = flagged;
        this.ledgerShifts = ledgerShifts;
    }

    long asOf() {
        return accounts.read(reports -> true).asOf();
    }

    List<Detection> in(QueueFilter filter, Caller reader) {
        Scope scope = filter.scope();
        return shownTo(
                reader,
                flagged.all().stream()
                        .filter(shift -> scope.covers(shift.day(), shift.table(), shift.game()))
                        .toList());
    }

    List<Detection> of(String shift, Caller reader) {
        return shownTo(reader, accounts.shift(shift).stream().toList());
    }

    /** The unexplained wins that were findings until the tolerance was raised. Blind counts are not left out. */
    List<Detection> tolerated(QueueFilter filter) {
        return accounts.read(reports -> reports.toleratedWins(filter.scope())).value().entrySet().stream()
                .map(found -> of(about(found.getKey()), List.of(found.getValue())))
                .toList();
    }

    /** Leaves out those that would say how a blind count came out. */
    List<QueueItem> withoutBlind(List<QueueItem> items, Caller reader) {
        Predicate<QueueItem> revealing =
                item -> REVEAL_THE_COUNT.stream().anyMatch(code -> code.id().equals(item.kind()));
        SortedSet<LocalDate> days = items.stream()
                .filter(revealing)
                .map(item -> item.about().day())
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> blind = days.isEmpty() ? Set.of() : ledgerShifts.blindShifts(days.first(), days.last(), reader);
        return items.stream()
                .filter(item -> !(revealing.test(item) && blind.contains(item.about().stream())))
                .toList();
    }

    /** A finding that depends on a blind count is left out, since even its presence says how the count came out. */
    private List<Detection> shownTo(Caller reader, List<DropAndHold> shifts) {
        Set<String> blind = blindAmong(shifts, reader);
        return shifts.stream()
                .flatMap(shift -> of(shift, blind.contains(shift.stream())))
                .toList();
    }

    private Set<String> blindAmong(List<DropAndHold> shifts, Caller reader) {
        SortedSet<LocalDate> days = shifts.stream()
                .filter(shift ->
                        !shift.dropFinal() && shift.findings().stream().anyMatch(ShiftDetections::revealsTheCount))
                .map(DropAndHold::day)
                .collect(Collectors.toCollection(TreeSet::new));
        return days.isEmpty() ? Set.of() : ledgerShifts.blindShifts(days.first(), days.last(), reader);
    }

    private static boolean revealsTheCount(ShiftFinding finding) {
        return REVEAL_THE_COUNT.contains(finding.code());
    }

    private static PlaceAndTime about(DropAndHold shift) {
        Instant openedAt = shift.openedAt().truncatedTo(ChronoUnit.MICROS);
        return new PlaceAndTime(
                shift.stream(), CaseSubject.SHIFT, shift.day(), openedAt, shift.table(), shift.game(), null);
    }

    private static Stream<Detection> of(DropAndHold shift, boolean blind) {
        return shift.findings().stream()
                .filter(finding -> !(blind && revealsTheCount(finding)))
                .collect(Collectors.groupingBy(ShiftFinding::code))
                .values()
                .stream()
                .map(alike -> of(about(shift), alike));
    }

    /** A finding without an amount, such as a gap in the slips, is versioned by its text. */
    private static Detection of(PlaceAndTime about, List<ShiftFinding> alike) {
        String detail = alike.stream().map(ShiftFinding::detail).collect(Collectors.joining(" "));
        BigInteger cents = alike.get(0).cents();
        return Detection.of(about, alike.get(0).code().id(), cents, detail, cents == null ? detail : cents.toString());
    }
}
