package org.pitledger.books.reports;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.books.accounts.PlaySums;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.Totals;
import org.pitledger.schemas.events.AccountingFact.DayTotals;

/** The totals that a sign-off records, for each of a run of days, from one read. */
record DailyTotals(
        Map<LocalDate, List<CountedShift>> shiftsByDay, Map<LocalDate, List<Map.Entry<PlayKey, PlaySums>>> playByDay) {

    static DailyTotals of(Totals totals, LocalDate from, LocalDate to) {
        return new DailyTotals(
                CountedShift.in(totals, Scope.of(from, to)).stream()
                        .collect(Collectors.groupingBy(shift -> shift.account().day())),
                totals.play(from, to).entrySet().stream()
                        .collect(Collectors.groupingBy(part -> part.getKey().day())));
    }

    DayTotals on(LocalDate day) {
        ShiftSums shifts = ShiftSums.of(shiftsByDay.getOrDefault(day, List.of()));
        PlaySums play = PlaySums.NONE;
        BigInteger atTheCage = BigInteger.ZERO;
        for (Map.Entry<PlayKey, PlaySums> part : playByDay.getOrDefault(day, List.of())) {
            play = play.plus(part.getValue());
            if (part.getKey().shift() == null) {
                atTheCage = atTheCage.add(part.getValue().adjustedCents());
            }
        }
        return new DayTotals(
                shifts.shifts(),
                shifts.uncountedShifts(),
                shifts.openerCents(),
                shifts.fillsCents(),
                shifts.creditsCents(),
                shifts.closerCents(),
                shifts.dropCents(),
                shifts.countedWinCents(),
                shifts.theoreticalWinCents(),
                shifts.luckAndPlayCents(),
                shifts.dealerErrorCents(),
                shifts.unexplainedCents(),
                shifts.unrecordedCents(),
                play.rounds(),
                play.handleCents(),
                play.recordedWinCents(),
                atTheCage);
    }
}
