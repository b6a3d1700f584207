package org.pitledger.books.reports;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.Totals;

/**
 * One line of the daily journal for the general ledger. Each game's debits on a day equal its credits.
 *
 * @param warning names the shifts in this amount whose counts disagree; null if there are none
 */
public record JournalLine(
        LocalDate day,
        String game,
        String account,
        BigInteger debitCents,
        BigInteger creditCents,
        String memo,
        @Nullable String warning) {

    private static final String CASH = "Cage cash";
    private static final String CHIPS = "Cage chips";
    private static final String RACKS = "Table inventory";
    private static final String REVENUE = "Table games revenue";

    static List<JournalLine> rows(Totals totals, Scope scope) {
        List<JournalLine> lines = new ArrayList<>();
        CountedShift.in(totals, scope).stream()
                .collect(Collectors.groupingBy(
                        shift -> new Page(shift.account().day(), shift.account().game())))
                .forEach((page, shifts) -> lines.addAll(page.linesFor(shifts)));
        cageAdjustments(totals, scope)
                .forEach((page, winCents) -> lines.addAll(List.of(
                        page.debit(CASH, winCents, "Adjustments at the cage"),
                        page.debit(REVENUE, winCents.negate(), "Adjustments at the cage"))));
        return lines.stream()
                .filter(line -> !line.debitCents().equals(line.creditCents()))
                .sorted(Comparator.comparing(JournalLine::day).thenComparing(JournalLine::game))
                .toList();
    }

    private static Map<Page, BigInteger> cageAdjustments(Totals totals, Scope scope) {
        Map<Page, BigInteger> wins = new HashMap<>();
        totals.play(scope.from(), scope.to()).forEach((key, play) -> {
            if (key.shift() == null && scope.covers(key.day(), key.table(), key.game())) {
                wins.merge(new Page(key.day(), key.game()), play.adjustedCents(), BigInteger::add);
            }
        });
        return wins;
    }

    private record Page(LocalDate day, String game) {

        List<JournalLine> linesFor(List<CountedShift> shifts) {
            ShiftSums sums = ShiftSums.of(shifts);
            String warning = sums.disagreeingDrops() == 0
                    ? null
                    : shifts.stream()
                            .filter(shift -> shift.countedWinCents() != null
                                    && shift.account().countsDisagree())
                            .map(shift -> shift.account().table() + " "
                                    + shift.account().shift())
                            .collect(Collectors.joining(", ", "Counts disagree: ", ""));
            String leftOut = sums.uncountedShifts() == 0
                    ? ""
                    : "; shifts not yet counted and left out: " + sums.uncountedShifts();
            return List.of(
                    debit(CASH, sums.dropCents(), "Drop", warning),
                    debit(CHIPS, sums.creditsCents(), "Credits from the tables"),
                    debit(CHIPS, sums.fillsCents().negate(), "Fills to the tables"),
                    debit(RACKS, sums.closerCents().subtract(sums.openerCents()), "Closers less openers"),
                    debit(REVENUE, sums.countedWinCents().negate(), "Counted win" + leftOut, warning));
        }

        JournalLine debit(String account, BigInteger cents, String memo) {
            return debit(account, cents, memo, null);
        }

        /** An amount below 0 is a credit. */
        JournalLine debit(String account, BigInteger cents, String memo, @Nullable String warning) {
            return new JournalLine(
                    day,
                    game,
                    account,
                    cents.max(BigInteger.ZERO),
                    cents.negate().max(BigInteger.ZERO),
                    memo,
                    warning);
        }
    }
}
