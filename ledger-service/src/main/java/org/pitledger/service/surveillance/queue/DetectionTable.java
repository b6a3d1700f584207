package org.pitledger.service.surveillance.queue;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The stored detections, read together with the work on them. */
@Repository
class DetectionTable {
    private static final String WITH_WORK = "SELECT *, (SELECT entry FROM work WHERE work.id = notice.id) AS entry ";
    private static final String DUE = "FROM notice WHERE (due_at IS NULL OR due_at <= :now)";
    private static final String WANTED = DUE + " " + """
            AND status IN (%s) AND subject = ANY (:subjects) AND day BETWEEN :from AND :to
            AND kind = coalesce(:kind, kind) AND table_id = coalesce(:table, table_id)""";

    private final JdbcTemplate batches;
    private final JdbcClient database;

    DetectionTable(JdbcTemplate batches, JdbcClient database) {
        this.batches = batches;
        this.database = database;
    }

    void add(List<Detection> detections) {
        batches.batchUpdate("""
                INSERT INTO notice VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?,
                    coalesce((SELECT status FROM work WHERE id = ? AND version = ?), 'open'))
                ON CONFLICT DO NOTHING""", detections.stream().map(DetectionTable::row).toList());
    }

    void removeAllButOffPosting(List<String> streams) {
        batches.batchUpdate(
                "DELETE FROM notice WHERE stream = ? AND kind <> ?",
                streams.stream()
                        .map(stream -> new Object[] {stream, Detection.OFF_POSTING})
                        .toList());
    }

    /** Newest first, from just after the cursor. */
    List<QueueItem> find(QueueFilter filter, List<CaseSubject> subjects, QueueCursor after, int limit, Instant now) {
        String page = " AND (opened_at, id) < (:at, :id) ORDER BY opened_at DESC, id DESC LIMIT :limit";
        return wanted(WITH_WORK + WANTED + page, filter, subjects, now)
                .param("at", utc(after.openedAt()))
                .param("id", after.id())
                .param("limit", limit)
                .query((row, number) -> item(row))
                .list();
    }

    List<QueueItem> of(String stream, Instant now) {
        return database.sql(WITH_WORK + DUE + " AND stream = :stream")
                .param("now", utc(now))
                .param("stream", stream)
                .query((row, number) -> item(row))
                .list();
    }

    Map<String, Long> countByTable(QueueFilter filter, List<CaseSubject> subjects, Instant now) {
        Map<String, Long> counts = new TreeMap<>();
        wanted("SELECT table_id, count(*) " + WANTED + " GROUP BY table_id", filter, subjects, now)
                .query(row -> {
                    counts.put(row.getString(1), row.getLong(2));
                });
        return counts;
    }

    /** The statuses are spelt out, since PostgreSQL cannot match a parameter to the partial index of waiting ones. */
    private JdbcClient.StatementSpec wanted(String sql, QueueFilter filter, List<CaseSubject> subjects, Instant now) {
        String statuses = filter.statuses().stream()
                .map(status -> "'" + status.id() + "'")
                .collect(Collectors.joining(", "));
        return database.sql(sql.formatted(statuses))
                .param("now", utc(now))
                .param("subjects", subjects.stream().map(CaseSubject::name).toArray(String[]::new))
                .param("from", filter.days().from())
                .param("to", filter.days().to())
                .param("kind", filter.kind())
                .param("table", filter.table());
    }

    private static @Nullable Object[] row(Detection detection) {
        PlaceAndTime about = detection.about();
        return new @Nullable Object[] {
            detection.id(),
            about.stream(),
            detection.kind(),
            about.subject().name(),
            about.day(),
            utc(about.openedAt()),
            about.table(),
            about.game(),
            about.dealer(),
            detection.cents() == null ? null : new BigDecimal(detection.cents()),
            detection.detail(),
            detection.version(),
            detection.dueAt() == null ? null : utc(detection.dueAt()),
            detection.id(),
            detection.version()
        };
    }

    private static QueueItem item(ResultSet row) throws SQLException {
        var about = new PlaceAndTime(
                row.getString("stream"),
                CaseSubject.valueOf(row.getString("subject")),
                row.getObject("day", LocalDate.class),
                row.getObject("opened_at", OffsetDateTime.class).toInstant(),
                row.getString("table_id"),
                row.getString("game"),
                row.getString("dealer"));
        BigDecimal cents = row.getBigDecimal("cents");
        byte[] work = row.getBytes("entry");
        var detection = new Detection(
                about,
                row.getString("kind"),
                cents == null ? null : cents.toBigInteger(),
                row.getString("detail"),
                row.getString("version"),
                null);
        return QueueItem.of(detection, work == null ? null : EntryReader.read(work));
    }

    static OffsetDateTime utc(Instant moment) {
        return moment.atOffset(ZoneOffset.UTC);
    }
}
