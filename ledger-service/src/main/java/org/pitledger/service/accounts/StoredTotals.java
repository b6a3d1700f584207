package org.pitledger.service.accounts;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitledger.books.accounts.Play;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.SeatPayout;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.Slip;
import org.pitledger.books.accounts.Totals;
import org.pitledger.books.accounts.WagerKey;
import org.pitledger.books.accounts.WagerSums;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.schemas.events.Entry;
import org.springframework.stereotype.Component;

/** The totals in the projection's tables. It must be read within one snapshot of them. */
@Component
class StoredTotals implements Totals {

    private final RoundTable rounds;
    private final ShiftTable shifts;
    private final SlipTable slips;
    private final PlayTable play;
    private final WagerTable wagers;
    private final PayoutTable payouts;
    private final DecisionTable decisions;

    StoredTotals(
            RoundTable rounds,
            ShiftTable shifts,
            SlipTable slips,
            PlayTable play,
            WagerTable wagers,
            PayoutTable payouts,
            DecisionTable decisions) {
        this.rounds = rounds;
        this.shifts = shifts;
        this.slips = slips;
        this.play = play;
        this.wagers = wagers;
        this.payouts = payouts;
        this.decisions = decisions;
    }

    @Override
    public Map<PlayKey, Play> play(LocalDate from, LocalDate to) {
        return play.on(from, to);
    }

    @Override
    public Map<WagerKey, Map<LocalDate, WagerSums>> wagers(Scope scope) {
        return wagers.in(scope);
    }

    @Override
    public List<ShiftAccount> shifts(LocalDate from, LocalDate to) {
        return shifts.on(from, to);
    }

    @Override
    public Optional<LocalDate> lastShiftDay(LocalDate from, LocalDate to) {
        return shifts.lastDay(from, to);
    }

    @Override
    public Map<String, Long> previousClosers(LocalDate from, LocalDate to) {
        return shifts.previousClosers(from, to);
    }

    @Override
    public List<Slip> slips(LocalDate from, LocalDate to) {
        return slips.around(from, to);
    }

    @Override
    public List<SeatPayout> payouts(LocalDate from, LocalDate to, long overCents) {
        return payouts.over(overCents, from, to);
    }

    @Override
    public List<Entry> signings(LocalDate from, LocalDate to) {
        return decisions.signings(from, to);
    }

    @Override
    public List<String> changedSince(LocalDate day, long size) {
        Stream<String> lateShifts = shifts.on(day, day).stream()
                .filter(shift -> shift.lastIndex() >= size)
                .map(ShiftAccount::stream);
        return Stream.concat(rounds.changedSince(day, size).stream(), lateShifts)
                .toList();
    }

    @Override
    public ThresholdsSet thresholds() {
        return decisions.thresholds();
    }
}
