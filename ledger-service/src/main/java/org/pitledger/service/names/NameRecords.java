package org.pitledger.service.names;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.projections.ProjectionReader;
import org.pitledger.service.names.ListedName.Uses;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads what stands under each table and game, and the amendments that move it. */
@Repository
public class NameRecords {

    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private final JdbcClient database;
    private final ProjectionReader projections;
    private final Log log;

    NameRecords(JdbcClient database, ProjectionReader projections, Log log) {
        this.database = database;
        this.projections = projections;
        this.log = log;
    }

    /** Returns once the answers cover all that the log holds now. */
    public void awaitCurrent() {
        long size = log.size();
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (asOf() < size) {
            if (deadline - System.nanoTime() <= 0) {
                throw RequestRefused.unavailable(
                        "The list of tables and games is still catching up with the log. Try again shortly.");
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** The streams of the shifts, and of the rounds entered from video, that stand under a name. */
    public List<String> under(NameKind kind, String id) {
        return read(() -> database.sql("SELECT stream FROM named_record WHERE kind = ? AND id = ? ORDER BY stream")
                .params(kind.name(), id)
                .query((row, number) -> row.getString(1))
                .list());
    }

    /** In the order proposed. */
    public List<NameMove> waitingMoves() {
        return read(() -> database.sql("SELECT * FROM name_move WHERE status = 'WAITING' ORDER BY proposed_index")
                .query(NameMove.class)
                .list());
    }

    /** The approved moves away from a name whose records still stand where those moves put them. */
    public List<NameMove> standingMovesFrom(NameKind kind, String id) {
        return read(() ->
                database.sql("""
                        SELECT move.* FROM name_move AS move JOIN named_record AS now USING (stream, kind)
                        WHERE status = 'APPROVED' AND kind = ? AND from_id = ? AND now.id = to_id AND NOT EXISTS (
                            SELECT FROM name_move AS later
                            WHERE (later.stream, later.kind, later.status) = (move.stream, move.kind, 'APPROVED')
                              AND later.proposed_index > move.proposed_index)
                        ORDER BY stream""").params(kind.name(), id).query(NameMove.class).list());
    }

    /** True while the list is first built from a long log, when a name's absence proves nothing. */
    boolean isFarBehind() {
        return log.size() - asOf() > Batch.MAX_ENTRIES;
    }

    /** Also true of a name that amendments have left nothing under. */
    boolean hasHeld(NameKind kind, String id) {
        return read(() -> database.sql("SELECT EXISTS (SELECT FROM name_use WHERE kind = ? AND id = ?)")
                .params(kind.name(), id)
                .query(Boolean.class)
                .single());
    }

    Map<String, Uses> uses(NameKind kind) {
        return read(() -> {
            Map<String, Uses> uses = new HashMap<>();
            database.sql("""
                            SELECT id, shifts, video_rounds, table_rounds FROM name_use
                            WHERE kind = ? AND shifts + video_rounds + table_rounds + mentions > 0""").param(kind.name()).query(row -> {
                uses.put(row.getString(1), new Uses(row.getLong(2), row.getLong(3), row.getLong(4)));
            });
            return uses;
        });
    }

    private long asOf() {
        return projections.<Long>read(NamesProjection.NAME, asOf -> asOf);
    }

    private <T> T read(Supplier<T> query) {
        return projections.read(NamesProjection.NAME, asOf -> query.get());
    }
}
