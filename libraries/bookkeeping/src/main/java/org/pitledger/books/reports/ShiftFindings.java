package org.pitledger.books.reports;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ThresholdSchedule;
import org.pitledger.books.accounts.Totals;
import org.pitledger.books.reports.ShiftFinding.Code;
import org.pitledger.schemas.events.ShiftFact.DropCounted;

/** Checks some days' shifts against their own counts, their rounds and the shifts before them. */
final class ShiftFindings {

    private final ThresholdSchedule thresholds;
    private final Map<String, Long> previousClosers;
    private final Map<String, List<ShiftFinding>> ofSlips;

    ShiftFindings(Totals totals, Scope scope) {
        thresholds = totals.thresholds(scope.from(), scope.to());
        previousClosers = totals.previousClosers(scope.from(), scope.to());
        ofSlips = SlipFindings.byShift(totals.slips(scope.from(), scope.to()));
    }

    List<ShiftFinding> of(CountedShift shift) {
        ShiftAccount account = shift.account();
        long toleranceCents = thresholds.on(account.day()).toleranceCents();
        Stream<ShiftFinding> own = Stream.of(
                        unexplained(shift, toleranceCents), counts(account), buyIns(account), opener(account))
                .flatMap(Optional::stream);
        return Stream.concat(own, ofSlips.getOrDefault(account.stream(), List.of()).stream())
                .toList();
    }

    static Optional<ShiftFinding> unexplained(CountedShift shift, long toleranceCents) {
        return Optional.ofNullable(shift.unexplainedCents())
                .filter(cents -> cents.abs().compareTo(BigInteger.valueOf(toleranceCents)) > 0)
                .map(cents -> new ShiftFinding(
                        Code.UNEXPLAINED_WIN,
                        cents,
                        "The counted win is " + ReportFigures.moreOrLess(cents) + " than the hands account for."));
    }

    private static Optional<ShiftFinding> counts(ShiftAccount shift) {
        List<DropCounted> counts = shift.lastCounts();
        if (shift.hasFinalDrop() || (counts.size() < 2 && shift.closedAt() == null)) {
            return Optional.empty();
        }
        if (counts.size() < 2) {
            String detail =
                    counts.isEmpty() ? "The drop has not been counted." : "The drop has been counted only once.";
            return Optional.of(new ShiftFinding(Code.COUNT_MISSING, null, detail));
        }
        DropCounted first = counts.get(0);
        DropCounted second = counts.get(1);
        BigInteger cents = BigInteger.valueOf(second.amountCents() - first.amountCents());
        String detail = cents.signum() == 0
                ? "The last two counts are both by " + first.counter() + "; a second person must count."
                : "The last count, by %s, is %s than the one before, by %s."
                        .formatted(second.counter(), ReportFigures.moreOrLess(cents), first.counter());
        return Optional.of(new ShiftFinding(Code.COUNT_MISMATCH, cents, detail));
    }

    private static Optional<ShiftFinding> buyIns(ShiftAccount shift) {
        Long drop = shift.dropCents();
        BigInteger buyIns = shift.buyInsCents();
        return drop == null || buyIns == null
                ? Optional.empty()
                : difference(Code.BUY_IN_MISMATCH, "The drop", drop, "the recorded buy-ins", buyIns);
    }

    private Optional<ShiftFinding> opener(ShiftAccount shift) {
        return Optional.ofNullable(previousClosers.get(shift.stream()))
                .flatMap(closer -> difference(
                        Code.OPENER_MISMATCH,
                        "The opener",
                        shift.openerCents(),
                        "the table's previous closer",
                        BigInteger.valueOf(closer)));
    }

    private static Optional<ShiftFinding> difference(
            Code code, String found, long foundCents, String expected, BigInteger expectedCents) {
        return Optional.of(BigInteger.valueOf(foundCents).subtract(expectedCents))
                .filter(cents -> cents.signum() != 0)
                .map(cents -> new ShiftFinding(
                        code,
                        cents,
                        "%s is %s than %s of %s."
                                .formatted(
                                        found,
                                        ReportFigures.moreOrLess(cents),
                                        expected,
                                        ReportFigures.dollars(expectedCents))));
    }
}
