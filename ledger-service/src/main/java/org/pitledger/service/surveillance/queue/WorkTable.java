package org.pitledger.service.surveillance.queue;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.ExceptionFact;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.EntryWriter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The latest entry of work on each exception. */
@Repository
class WorkTable {
    private final JdbcTemplate database;

    WorkTable(JdbcTemplate database) {
        this.database = database;
    }

    void add(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.event().fact() instanceof ExceptionFact work) {
                String id = Detection.idOf(
                        entry.event().stream().substring(ExceptionFact.STREAM_PREFIX.length()), work.kind());
                String status = QueueItem.Status.after(work).id();
                database.update("""
                        INSERT INTO work VALUES (?, ?, ?, ?) ON CONFLICT (id)
                        DO UPDATE SET status = excluded.status, version = excluded.version, entry = excluded.entry""", id, status, work.version(), EntryWriter.write(entry));
                database.update(
                        "UPDATE notice SET status = CASE version WHEN ? THEN ? ELSE 'open' END WHERE id = ?",
                        work.version(),
                        status,
                        id);
            }
        }
    }

    /** Joins each detection that is not stored, such as a shift's, with the work on it. */
    List<QueueItem> on(List<Detection> detections) {
        Map<String, Entry> work = new HashMap<>();
        database.query(
                "SELECT id, entry FROM work WHERE id = ANY (?)",
                row -> {
                    work.put(row.getString(1), EntryReader.read(row.getBytes(2)));
                },
                (Object) detections.stream().map(Detection::id).toArray(String[]::new));
        return detections.stream()
                .map(detection -> QueueItem.of(detection, work.get(detection.id())))
                .toList();
    }

    /** The exceptions that were worked on and have no stored detection that is due, as a shift's never has. */
    List<String> idsWithoutDetection(Instant now) {
        return database.query("""
                SELECT id FROM work WHERE NOT EXISTS (
                    SELECT FROM notice WHERE notice.id = work.id AND (due_at IS NULL OR due_at <= ?))""", (row, number) -> row.getString(1), DetectionTable.utc(now));
    }
}
