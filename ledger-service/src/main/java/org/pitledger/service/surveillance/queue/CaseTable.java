package org.pitledger.service.surveillance.queue;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.Correction;
import org.pitledger.books.History;
import org.pitledger.schemas.events.DisputeFact;
import org.pitledger.schemas.events.DisputeFact.DisputeClosed;
import org.pitledger.schemas.events.DisputeFact.DisputeOpened;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.CaseSubjects;
import org.pitledger.service.surveillance.disputes.Dispute;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The status of each dispute and each correction. */
@Repository
class CaseTable {
    static final String DISPUTE = "dispute";
    static final String CORRECTION = "correction";

    private final JdbcClient database;
    private final CaseSubjects subjects;

    CaseTable(JdbcClient database, CaseSubjects subjects) {
        this.database = database;
        this.subjects = subjects;
    }

    void putCorrections(History history) {
        for (Correction correction : history.corrections()) {
            put(CORRECTION, correction.id(), CaseSubject.of(history), correction.status(), correction.proposed());
        }
    }

    void putDisputes(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.event().fact() instanceof DisputeFact step
                    && (step instanceof DisputeOpened || step instanceof DisputeClosed)) {
                var id =
                        new CaseId(entry.event().stream().substring(DisputeFact.STREAM_PREFIX.length()), step.number());
                Dispute.Status status = step instanceof DisputeOpened ? Dispute.Status.OPEN : Dispute.Status.CLOSED;
                put(DISPUTE, id.toString(), CaseSubject.of(subjects.get(id.stream())), status, entry);
            }
        }
    }

    /** The ids of those that began before an entry, each by the index of its own first entry, newest first. */
    List<Map.Entry<Long, String>> find(
            String kind, @Nullable Enum<?> status, List<CaseSubject> among, long before, int limit) {
        return database.sql("""
                        SELECT first_index, id FROM docket
                        WHERE kind = ? AND status = coalesce(?, status) AND subject = ANY (?) AND first_index < ?
                        ORDER BY first_index DESC LIMIT ?""")
                .param(kind)
                .param(status == null ? null : status.name())
                .param(among.stream().map(CaseSubject::name).toArray(String[]::new))
                .param(before)
                .param(limit)
                .query((row, number) -> Map.entry(row.getLong(1), row.getString(2)))
                .list();
    }

    private void put(String kind, String id, CaseSubject subject, Enum<?> status, Entry first) {
        database.sql(
                        "INSERT INTO docket VALUES (?, ?, ?, ?, ?) ON CONFLICT (kind, id) DO UPDATE SET status = excluded.status")
                .params(kind, id, subject.name(), status.name(), first.index())
                .update();
    }
}
