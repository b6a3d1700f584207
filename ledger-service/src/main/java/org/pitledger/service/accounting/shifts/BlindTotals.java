package org.pitledger.service.accounting.shifts;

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
import org.pitledger.books.accounts.ThresholdSchedule;
import org.pitledger.books.accounts.Totals;
import org.pitledger.books.accounts.WagerKey;
import org.pitledger.books.accounts.WagerSums;
import org.pitledger.schemas.events.AccountingFact;
import org.pitledger.schemas.events.Entry;

/** The totals without the counts that are blind to one reader. Every report is built on them, so no sum reveals one. */
public final class BlindTotals implements Totals {

    private final Totals totals;
    private final Predicate<ShiftAccount> isBlind;

    BlindTotals(Totals totals, Predicate<ShiftAccount> isBlind) {
        this.totals = totals;
        this.isBlind = isBlind;
    }

    /** The streams of the shifts whose count is blind. */
    public Set<String> blindShifts(LocalDate from, LocalDate to) {
        return ofBlind(from, to, ShiftAccount::stream);
    }

    @Override
    public List<ShiftAccount> shifts(LocalDate from, LocalDate to) {
        return totals.shifts(from, to).stream()
                .map(shift -> isBlind.test(shift) ? uncounted(shift) : shift)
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

    /** Signed totals may hold a blind count, so such a day shows none. */
    @Override
    public List<Entry> signings(LocalDate from, LocalDate to) {
        Set<LocalDate> blindDays = ofBlind(from, to, ShiftAccount::day);
        return totals.signings(from, to).stream()
                .filter(entry -> !blindDays.contains(
                        ((AccountingFact.DaySigned) entry.event().fact()).day()))
                .toList();
    }

    /** An amendment's lines may quote a blind count. */
    @Override
    public List<CorrectionLine> corrections(LocalDate from, LocalDate to) {
        Set<String> blind = blindShifts(from, to);
        return totals.corrections(from, to).stream()
                .filter(line -> !blind.contains(line.stream()))
                .toList();
    }

    @Override
    public List<String> changedSince(LocalDate day, long size) {
        return totals.changedSince(day, size);
    }

    @Override
    public ThresholdSchedule thresholds(LocalDate from, LocalDate to) {
        return totals.thresholds(from, to);
    }

    private <T> Set<T> ofBlind(LocalDate from, LocalDate to, Function<ShiftAccount, T> part) {
        return totals.shifts(from, to).stream().filter(isBlind).map(part).collect(Collectors.toSet());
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
