package org.pitledger.service.rounds.verdicts;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pitledger.books.RoundSummary;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.log.projections.ProjectionReader;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How many of the tables' rounds have each verdict, kept as they change so that a meter need not count them. */
@Repository
public class VerdictTotals {
    private final JdbcClient database;
    private final ProjectionReader projections;

    VerdictTotals(JdbcClient database, ProjectionReader projections) {
        this.database = database;
        this.projections = projections;
    }

    public Map<Verdict, Total> read() {
        return projections.read(VerdictsProjection.NAME, asOf -> {
            Map<Verdict, Total> totals = new EnumMap<>(Verdict.class);
            database.sql("SELECT verdict, rounds, overpaid_cents, underpaid_cents FROM verdict_total")
                    .query(row -> {
                        totals.put(
                                Verdict.valueOf(row.getString(1).toUpperCase(Locale.ROOT)),
                                new Total(row.getLong(2), row.getDouble(3), row.getDouble(4)));
                    });
            return totals;
        });
    }

    /** Adds the rounds to the totals, or with a sign of -1 takes them out. */
    void count(List<RoundSummary> summaries, int sign) {
        List<RoundSummary> rounds = summaries.stream()
                .filter(round -> round.source().equals("table"))
                .toList();
        if (rounds.isEmpty()) {
            return;
        }
        database.sql("""
                        INSERT INTO verdict_total AS total
                        SELECT verdict, sum(sign), sum(sign * overpaid), sum(sign * underpaid)
                        FROM unnest(?, ?, ?) AS round (verdict, overpaid, underpaid), CAST(? AS integer) AS sign
                        GROUP BY verdict
                        ON CONFLICT (verdict) DO UPDATE SET
                            rounds = total.rounds + excluded.rounds,
                            overpaid_cents = total.overpaid_cents + excluded.overpaid_cents,
                            underpaid_cents = total.underpaid_cents + excluded.underpaid_cents""")
                .param(rounds.stream().map(round -> round.verdict().id()).toArray(String[]::new))
                .param(rounds.stream().mapToLong(RoundSummary::overpaidCents).toArray())
                .param(rounds.stream().mapToLong(RoundSummary::underpaidCents).toArray())
                .param(sign)
                .update();
        // So that the rows are the same wherever the log was cut into batches.
        database.sql("DELETE FROM verdict_total WHERE rounds = 0").update();
    }

    /** The cents are for meters, which carry doubles; the reports have the exact sums. */
    public record Total(long rounds, double overpaidCents, double underpaidCents) {
        public static final Total NONE = new Total(0, 0, 0);
    }
}
