package org.pitledger.service.accounting.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.books.accounts.PlaySums;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.SeatPayout;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.Slip;
import org.pitledger.books.accounts.Totals;
import org.pitledger.books.accounts.WagerKey;
import org.pitledger.books.accounts.WagerSums;
import org.pitledger.schemas.events.AccountingFact;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.schemas.events.Entry;

/**
 * The totals as someone may see them who could still make a second count. A first count is taken out here, beneath every
 * report, so that no sum or ratio gives it away.
 */
final class BlindTotals implements Totals {

    private final Totals totals;
    private final Predicate<ShiftAccount> isSealed;

    BlindTotals(Totals totals, Predicate<ShiftAccount> isSealed) {
        this.totals = totals;
        this.isSealed = isSealed;
    }

    /** The streams of the shifts whose count is held back. */
    Set<String> sealed(LocalDate from, LocalDate to) {
        return ofSealed(from, to, ShiftAccount::stream);
    }

    @Override
    public List<ShiftAccount> shifts(LocalDate from, LocalDate to) {
        return totals.shifts(from, to).stream()
                .map(shift -> isSealed.test(shift) ? uncounted(shift) : shift)
                .toList();
    }

    @Override
    public Map<PlayKey, PlaySums> play(LocalDate from, LocalDate to) {
        return totals.play(from, to);
    }

    @Override
    public Map<WagerKey, Map<LocalDate, WagerSums>> wagers(Scope scope) {
        return totals.wagers(scope);
    }

    @Override
    public Map<WagerKey, WagerSums> wagersInAll(Scope scope) {
        return totals.wagersInAll(scope);
    }

    @Override
    public Optional<LocalDate> lastShiftDay(LocalDate from, LocalDate to) {
        return totals.lastShiftDay(from, to);
    }

    @Override
    public Map<String, Long> previousClosers(LocalDate from, LocalDate to) {
        return totals.previousClosers(from, to);
    }

    @Override
    public List<Slip> slips(LocalDate from, LocalDate to) {
        return totals.slips(from, to);
    }

    @Override
    public List<SeatPayout> payouts(LocalDate from, LocalDate to, long overCents) {
        return totals.payouts(from, to, overCents);
    }

    /** Signed totals may hold a sealed count, so such a day shows none. */
    @Override
    public List<Entry> signings(LocalDate from, LocalDate to) {
        Set<LocalDate> sealedDays = ofSealed(from, to, ShiftAccount::day);
        return totals.signings(from, to).stream()
                .filter(entry -> !sealedDays.contains(
                        ((AccountingFact.DaySigned) entry.event().fact()).day()))
                .toList();
    }

    /** An amendment's lines may quote a sealed count. */
    @Override
    public List<CorrectionLine> corrections(LocalDate from, LocalDate to) {
        Set<String> sealed = sealed(from, to);
        return totals.corrections(from, to).stream()
                .filter(line -> !sealed.contains(line.stream()))
                .toList();
    }

    @Override
    public List<String> changedSince(LocalDate day, long size) {
        return totals.changedSince(day, size);
    }

    @Override
    public ThresholdsSet thresholds() {
        return totals.thresholds();
    }

    private <T> Set<T> ofSealed(LocalDate from, LocalDate to, Function<ShiftAccount, T> part) {
        return totals.shifts(from, to).stream().filter(isSealed).map(part).collect(Collectors.toSet());
    }

    private static ShiftAccount uncounted(ShiftAccount shift) {
        return new ShiftAccount(
                shift.stream(),
                shift.day(),
                shift.table(),
                shift.game(),
                shift.shift(),
                shift.allHands(),
                shift.openedAt(),
                shift.closedAt(),
                shift.openerCents(),
                shift.closerCents(),
                shift.fillsCents(),
                shift.creditsCents(),
                shift.buyInsCents(),
                List.of(),
                shift.lastIndex());
    }
}
