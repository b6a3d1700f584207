package org.pitledger.service.surveillance.patterns;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.projections.ProjectionReader;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.InputChecks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Queries for dealers, pairs and the rounds behind them. Rounds count as amended, and those from video not at all. */
@Component
public class Patterns {

    private final ProjectionReader projections;
    private final JdbcClient database;

    Patterns(ProjectionReader projections, JdbcClient database) {
        this.projections = projections;
        this.database = database;
    }

    public Dealers dealers(DayRange days) {
        return projections.read(
                PatternsProjection.NAME, asOf -> new Dealers(asOf, DealerPattern.allOf(tallies(days, true))));
    }

    public Pairs pairs(DayRange days, int limit) {
        InputChecks.checkLimit(limit);
        return projections.read(PatternsProjection.NAME, asOf -> {
            var leads = new PairRanking(tallies(days, false));
            return new Pairs(
                    asOf,
                    leads.pairsLookedAt(),
                    PairRanking.FALSE_ALARM_RATE,
                    leads.ranked().stream().limit(limit).toList());
        });
    }

    /** The mispaid rounds behind a dealer's row or, with a player, a pair's. The cursor is empty for the first page. */
    public Rounds rounds(String dealer, @Nullable String player, DayRange days, String cursor, int limit) {
        InputChecks.checkLimit(limit);
        JdbcClient.StatementSpec query = database.sql("""
                        SELECT round, day, opened_at, table_id AS "table", overpaid_cents, underpaid_cents FROM mispay
                        WHERE dealer = :dealer AND player = :player AND day BETWEEN :from AND :to
                          AND (:after = '' OR (opened_at, round) < (
                              SELECT opened_at, round FROM mispay WHERE round = :after AND player = :player))
                        ORDER BY opened_at DESC, round DESC LIMIT :limit""")
                .param("dealer", InputChecks.required("dealer", InputChecks.id("dealer", dealer)))
                .param("player", requireNonNullElse(InputChecks.id("player", player), DealerAndPlayer.ANYONE))
                .param("after", requireNonNullElse(InputChecks.id("cursor", cursor), ""))
                .param("from", days.from())
                .param("to", days.to())
                .param("limit", limit + 1);
        return projections.read(PatternsProjection.NAME, asOf -> {
            List<MispaidRound> found = query.query(MispaidRound.class).list();
            return found.size() > limit
                    ? new Rounds(
                            asOf, found.subList(0, limit), found.get(limit - 1).round())
                    : new Rounds(asOf, found, null);
        });
    }

    private Map<DealerAndPlayer, PairTotals> tallies(DayRange days, boolean wholeRounds) {
        Map<DealerAndPlayer, PairTotals> tallies = new HashMap<>();
        database.sql("""
                        SELECT dealer, player, sum(rounds), count(*) FILTER (WHERE overpaid + underpaid > 0),
                               count(*) FILTER (WHERE overpaid > underpaid), count(*) FILTER (WHERE underpaid > overpaid),
                               sum(overpaid), sum(underpaid)
                        FROM (SELECT day, dealer, player, rounds, 0 AS overpaid, 0 AS underpaid FROM dealt
                              UNION ALL
                              SELECT day, dealer, player, 0, overpaid_cents, underpaid_cents FROM mispay) AS played
                        WHERE day BETWEEN ? AND ? AND (player = '') = ? GROUP BY dealer, player""").params(days.from(), days.to(), wholeRounds).query(row -> {
            tallies.put(
                    new DealerAndPlayer(row.getString(1), row.getString(2)),
                    new PairTotals(
                            row.getLong(3),
                            row.getLong(4),
                            row.getLong(5),
                            row.getLong(6),
                            row.getBigDecimal(7).toBigInteger(),
                            row.getBigDecimal(8).toBigInteger()));
        });
        return tallies;
    }

    /** Every dealer, the costliest first. */
    public record Dealers(long asOf, List<DealerPattern> rows) {}

    /** Pairs with errors, the least likely by chance first. The rate bounds an honest floor's chance of a lead. */
    public record Pairs(long asOf, int pairsLookedAt, double falseAlarmRate, List<PairPattern> rows) {}

    /** Newest first; {@code next} is null on the last page. */
    public record Rounds(
            long asOf, List<MispaidRound> rows, @Nullable String next) {}

    /** The amounts are those of the player asked for, or of the whole round. */
    public record MispaidRound(
            String round, LocalDate day, Instant openedAt, String table, long overpaidCents, long underpaidCents) {}
}
