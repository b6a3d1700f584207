package org.pitledger.service.surveillance.queue;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.InputChecks;

/**
 * Which exceptions are wanted; null means any that the caller may read.
 *
 * @param status null for those that still wait, taken or not
 */
public record QueueFilter(
        QueueItem.@Nullable Status status,
        @Nullable CaseSubject subject,
        @Nullable String kind,
        @Nullable String table,
        DayRange days) {

    /** Every exception that still waits. */
    public static final QueueFilter WAITING = new QueueFilter(null, null, null, null, DayRange.of(null, null));

    public QueueFilter {
        kind = InputChecks.oneOf("kind", kind, kinds());
        table = InputChecks.id("table", table);
    }

    /** Every kind of exception. */
    public static List<String> kinds() {
        return Detection.KINDS;
    }

    /** The kinds that a caller can come across. */
    public static List<String> kindsReadBy(Caller caller) {
        return kinds().stream()
                .filter(kind -> kind.equals(Detection.SET_ASIDE)
                        || (Detection.SHIFT_KINDS.contains(kind) ? CaseSubject.SHIFT : CaseSubject.ROUND)
                                .isReadBy(caller))
                .toList();
    }

    Scope scope() {
        return new Scope(days.from(), days.to(), table, null, null);
    }

    List<QueueItem.Status> statuses() {
        return Arrays.stream(QueueItem.Status.values())
                .filter(any -> status == null ? any.waits() : any == status)
                .toList();
    }

    List<CaseSubject> subjectsReadBy(Caller caller) {
        return Arrays.stream(CaseSubject.values())
                .filter(any -> (subject == null || any == subject) && any.isReadBy(caller))
                .toList();
    }
}
