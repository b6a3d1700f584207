package org.pitledger.service.rounds.verdicts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.RoundSummary;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.log.projections.ProjectionReader;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds rounds, newest first. */
@Repository
public class RoundSearch {

    private final JdbcClient database;
    private final ProjectionReader projections;

    RoundSearch(JdbcClient database, ProjectionReader projections) {
        this.database = database;
        this.projections = projections;
    }

    /** The page that follows the one whose {@code next} is the cursor; the first where that is empty. */
    public Page find(RoundFilter filter, String cursor, int limit) {
        return find(filter, SearchCriteria.NONE, cursor, limit);
    }

    public Page find(RoundFilter filter, SearchCriteria criteria, String cursor, int limit) {
        RoundCursor after = cursor.isEmpty() ? null : RoundCursor.parse(cursor);
        return projections.read(VerdictsProjection.NAME, asOf -> {
            List<RoundSummary> found = select(filter, criteria, after, limit + 1);
            return found.size() > limit
                    ? new Page(
                            asOf,
                            found.subList(0, limit),
                            RoundCursor.after(found.get(limit - 1)).text())
                    : new Page(asOf, found, null);
        });
    }

    /** Every dealer who has a round, sorted. */
    public List<String> dealers() {
        return distinct("dealer");
    }

    /** Skips through the column's index from one value to the next, where DISTINCT would read every round. */
    private List<String> distinct(String column) {
        String sql = """
                WITH RECURSIVE found(id) AS (
                    SELECT min(%1$s) FROM round
                    UNION ALL SELECT (SELECT min(%1$s) FROM round WHERE %1$s > id) FROM found WHERE id IS NOT NULL)
                SELECT id FROM found WHERE id IS NOT NULL""".formatted(column);
        return projections.read(
                VerdictsProjection.NAME,
                asOf -> database.sql(sql)
                        .query((row, number) -> row.getString(1))
                        .list());
    }

    private List<RoundSummary> select(
            RoundFilter filter, SearchCriteria criteria, @Nullable RoundCursor after, int limit) {
        StringBuilder sql = new StringBuilder("SELECT * FROM round");
        if (filter.player() != null) {
            sql.append(" JOIN round_player USING (day, opened_at, round)");
        }
        sql.append(" WHERE day BETWEEN ? AND ?");
        List<Object> values =
                new ArrayList<>(List.of(filter.days().from(), filter.days().to()));
        narrow(sql, values, "table_id = ?", filter.table());
        narrow(sql, values, "dealer = ?", filter.dealer());
        narrow(sql, values, "player = ?", filter.player());
        narrow(sql, values, "game = ?", filter.game());
        narrow(sql, values, "verdict = ?", filter.verdict());
        narrow(sql, values, "? = ANY (seats)", criteria.seat());
        narrow(sql, values, "? = ANY (amounts)", criteria.amountCents());
        narrow(sql, values, "opened_at >= ?", criteria.from());
        narrow(sql, values, "opened_at < ?", criteria.until());
        if (after != null) {
            sql.append(" AND (day, opened_at, round) < (?, ?, ?)");
            values.addAll(List.of(after.day(), after.openedAt().atOffset(ZoneOffset.UTC), after.round()));
        }
        sql.append(" ORDER BY day DESC, opened_at DESC, round DESC LIMIT ").append(limit);
        return database.sql(sql.toString())
                .params(values)
                .query((row, number) -> summary(row))
                .list();
    }

    private static void narrow(StringBuilder sql, List<Object> values, String condition, @Nullable Object value) {
        if (value != null) {
            sql.append(" AND ").append(condition);
            values.add(value instanceof Instant moment ? moment.atOffset(ZoneOffset.UTC) : value);
        }
    }

    private static RoundSummary summary(ResultSet row) throws SQLException {
        String first = row.getString("first_verdict");
        return new RoundSummary(
                row.getString("round"),
                Verdict.valueOf(row.getString("verdict").toUpperCase(Locale.ROOT)),
                first == null ? null : Verdict.valueOf(first.toUpperCase(Locale.ROOT)),
                row.getObject("day", LocalDate.class),
                row.getObject("opened_at", OffsetDateTime.class).toInstant(),
                row.getString("table_id"),
                row.getString("dealer"),
                row.getString("game"),
                row.getString("source"),
                List.of((String[]) row.getArray("players").getArray()),
                row.getLong("overpaid_cents"),
                row.getLong("underpaid_cents"),
                row.getLong("adjusted_cents"),
                List.of((String[]) row.getArray("findings").getArray()),
                row.getLong("last_index"));
    }

    /** Some rounds, exact for the first {@code asOf} entries of the log; {@code next} is null on the last page. */
    public record Page(
            long asOf, List<RoundSummary> rows, @Nullable String next) {}
}
