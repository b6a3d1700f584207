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
import org.pitledger.service.corrections.cases.Subject;
import org.pitledger.service.platform.web.Caller;
import org.pitledger.service.platform.web.Parameters;
import org.pitledger.service.surveillance.disputes.Dispute;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.springframework.stereotype.Component;

/** Lists disputes and corrections, newest first. A caller sees only those that their role reads. */
@Component
public class Docket {
    private static final Pattern CURSOR = Pattern.compile("[0-9]{1,18}");

    private final Reading reading;
    private final DocketTable table;
    private final Disputes disputes;
    private final Corrections corrections;

    Docket(Reading reading, DocketTable table, Disputes disputes, Corrections corrections) {
        this.reading = reading;
        this.table = table;
        this.disputes = disputes;
        this.corrections = corrections;
    }

    /** Those with this status, or with any where it is null. The cursor is empty for the first page. */
    public Page<Dispute> disputes(Dispute.@Nullable Status status, String cursor, int limit, Caller caller) {
        Predicate<Subject> readable = subject -> subject.isReadBy(caller);
        return page(DocketTable.DISPUTE, status, readable, cursor, limit, id -> disputes.get(id, caller));
    }

    /** The same for corrections. Those that wait for approval have the status {@code WAITING}. */
    public Page<ShownCorrection> corrections(
            Correction.@Nullable Status status, String cursor, int limit, Caller caller) {
        Predicate<Subject> readable = subject -> Corrections.areReadBy(caller, subject);
        return page(DocketTable.CORRECTION, status, readable, cursor, limit, id -> corrections.get(id, caller));
    }

    private <R> Page<R> page(
            String kind,
            @Nullable Enum<?> status,
            Predicate<Subject> readable,
            String cursor,
            int limit,
            Function<String, R> byId) {
        Parameters.checkLimit(limit);
        if (!cursor.isEmpty() && !CURSOR.matcher(cursor).matches()) {
            throw Page.invalidCursor();
        }
        long before = cursor.isEmpty() ? Long.MAX_VALUE : Long.parseLong(cursor);
        List<Subject> subjects =
                Arrays.stream(Subject.values()).filter(readable).toList();
        Page<Map.Entry<Long, String>> ids = reading.current(asOf -> Page.of(
                asOf,
                table.find(kind, status, subjects, before, limit + 1),
                limit,
                last -> last.getKey().toString()));
        return new Page<>(
                ids.asOf(),
                ids.rows().stream().map(Map.Entry::getValue).map(byId).toList(),
                ids.next());
    }
}
