package org.pitledger.service.surveillance.queue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.Correction;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.ShownCorrection;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.surveillance.disputes.Dispute;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.springframework.stereotype.Component;

/** Lists disputes and corrections, newest first. A caller sees only those that their role reads. */
@Component
public class CaseList {
    private static final Pattern CURSOR = Pattern.compile("[0-9]{1,18}");

    private final QueueReader reader;
    private final CaseTable table;
    private final Disputes disputes;
    private final Corrections corrections;

    CaseList(QueueReader reader, CaseTable table, Disputes disputes, Corrections corrections) {
        this.reader = reader;
        this.table = table;
        this.disputes = disputes;
        this.corrections = corrections;
    }

    /** Those with this status, or with any where it is null. The cursor is empty for the first page. */
    public QueuePage<Dispute> disputes(Dispute.@Nullable Status status, String cursor, int limit, Caller caller) {
        Predicate<CaseSubject> readable = subject -> subject.isReadBy(caller);
        return page(CaseTable.DISPUTE, status, readable, cursor, limit, id -> disputes.get(id, caller));
    }

    /** The same for corrections. Those that wait for approval have the status {@code WAITING}. */
    public QueuePage<ShownCorrection> corrections(
            Correction.@Nullable Status status, String cursor, int limit, Caller caller) {
        Predicate<CaseSubject> readable = subject -> Corrections.areReadBy(caller, subject);
        return page(CaseTable.CORRECTION, status, readable, cursor, limit, id -> corrections.get(id, caller));
    }

    private <R> QueuePage<R> page(
            String kind,
            @Nullable Enum<?> status,
            Predicate<CaseSubject> readable,
            String cursor,
            int limit,
            Function<String, R> byId) {
        InputChecks.checkLimit(limit);
        if (!cursor.isEmpty() && !CURSOR.matcher(cursor).matches()) {
            throw QueuePage.invalidCursor();
        }
        long before = cursor.isEmpty() ? Long.MAX_VALUE : Long.parseLong(cursor);
        List<CaseSubject> subjects =
                Arrays.stream(CaseSubject.values()).filter(readable).toList();
        QueuePage<Map.Entry<Long, String>> ids = reader.current(asOf -> QueuePage.of(
                asOf,
                table.find(kind, status, subjects, before, limit + 1),
                limit,
                last -> last.getKey().toString()));
        return new QueuePage<>(
                ids.asOf(),
                ids.rows().stream().map(Map.Entry::getValue).map(byId).toList(),
                ids.next());
    }
}
