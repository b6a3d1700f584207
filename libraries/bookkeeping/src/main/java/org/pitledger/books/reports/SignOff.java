package org.pitledger.books.reports;

import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.books.accounts.Scope;
import org.pitledger.books.accounts.Totals;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.AccountingFact.DayTotals;
import org.pitledger.schemas.events.Entry;

/**
 * One signing of a gaming day, and what has changed since.
 *
 * @param logSize how many entries of the log the signed totals cover
 * @param lateChanges each signed figure that now differs
 * @param lateStreams the rounds and shifts through which later entries affect the day, whether or not a total moved
 */
public record SignOff(
        LocalDate day,
        String signedBy,
        Instant signedAt,
        long logSize,
        DayTotals signed,
        List<LateChange> lateChanges,
        List<String> lateStreams) {

    public boolean hasLateChanges() {
        return !lateChanges.isEmpty() || !lateStreams.isEmpty();
    }

    /** By day, and a day's signings from first to last. */
    static List<SignOff> rows(Totals totals, Scope scope) {
        List<Entry> signings = totals.signings(scope.from(), scope.to());
        if (signings.isEmpty()) {
            return List.of();
        }
        DailyTotals days = DailyTotals.of(totals, scope.from(), scope.to());
        return signings.stream()
                .sorted(Comparator.comparingLong(Entry::index))
                .map(entry -> of(entry, days, totals))
                .sorted(Comparator.comparing(SignOff::day))
                .toList();
    }

    /** A correction counts on the day where it is booked, which need not be that of what it corrects. */
    static List<String> lateStreams(LocalDate day, long size, Totals totals) {
        Stream<String> corrected = totals.corrections(day, day).stream()
                .filter(line -> line.index() >= size)
                .map(CorrectionLine::stream);
        return Stream.concat(totals.changedSince(day, size).stream(), corrected)
                .distinct()
                .sorted()
                .toList();
    }

    private static SignOff of(Entry entry, DailyTotals days, Totals totals) {
        DaySigned signing = (DaySigned) entry.event().fact();
        DayTotals current = days.on(signing.day());
        return new SignOff(
                signing.day(),
                entry.recordedBy(),
                entry.recordedAt(),
                signing.logSize(),
                signing.totals(),
                Arrays.stream(DayTotals.class.getRecordComponents())
                        .map(figure ->
                                new LateChange(figure.getName(), read(figure, signing.totals()), read(figure, current)))
                        .filter(change -> !change.signed().equals(change.current()))
                        .toList(),
                lateStreams(signing.day(), signing.logSize(), totals));
    }

    private static BigInteger read(RecordComponent figure, DayTotals totals) {
        try {
            return new BigInteger(figure.getAccessor().invoke(totals).toString());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a public record cannot be read", e);
        }
    }

    /** A figure, named as in the signed totals, that no longer is what was signed. */
    public record LateChange(String figure, BigInteger signed, BigInteger current) {}
}
