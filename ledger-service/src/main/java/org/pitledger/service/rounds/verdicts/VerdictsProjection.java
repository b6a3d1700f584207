package org.pitledger.service.rounds.verdicts;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.History;
import org.pitledger.books.RoundSummary;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Histories.Change;
import org.pitledger.service.log.projections.Projection;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Replays each round whenever the log adds to it, and keeps its summary for the search. */
@Component
class VerdictsProjection implements Projection {

    static final String NAME = "verdicts";

    private final JdbcTemplate database;
    private final VerdictTotals totals;

    VerdictsProjection(JdbcTemplate database, VerdictTotals totals) {
        this.database = database;
        this.totals = totals;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void apply(Batch batch) {
        List<RoundSummary> outdated = new ArrayList<>();
        List<RoundSummary> current = new ArrayList<>();
        List<Object[]> rows = new ArrayList<>();
        for (Change change : batch.changes()) {
            if (change.after().isRound()) {
                History before = change.before();
                if (before != null) {
                    outdated.add(RoundSummary.of(before, batch.calendar()));
                }
                RoundSummary round = RoundSummary.of(change.after(), batch.calendar());
                current.add(round);
                rows.add(row(round, SearchCriteria.Marks.of(change.after().events())));
            }
        }
        remove(outdated);
        add(current, rows);
        totals.count(outdated, -1);
        totals.count(current, 1);
    }

    private void remove(List<RoundSummary> rounds) {
        database.batchUpdate(
                "DELETE FROM round WHERE round = ?",
                rounds.stream().map(round -> new Object[] {round.round()}).toList());
        database.batchUpdate(
                "DELETE FROM round_player WHERE (player, day, opened_at, round) = (?, ?, ?, ?)", playerRows(rounds));
    }

    private void add(List<RoundSummary> rounds, List<Object[]> rows) {
        database.batchUpdate("""
                INSERT INTO round (round, verdict, day, opened_at, table_id, dealer, game, source, players,
                                   overpaid_cents, underpaid_cents, findings, last_index, adjusted_cents, first_verdict,
                                   seats, amounts)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", rows);
        database.batchUpdate(
                "INSERT INTO round_player (player, day, opened_at, round) VALUES (?, ?, ?, ?)", playerRows(rounds));
    }

    private static Object[] row(RoundSummary round, SearchCriteria.Marks marks) {
        return new Object[] {
            round.round(),
            round.verdict().id(),
            round.day(),
            round.openedAt().atOffset(ZoneOffset.UTC),
            round.table(),
            round.dealer(),
            round.game(),
            round.source(),
            round.players().toArray(String[]::new),
            round.overpaidCents(),
            round.underpaidCents(),
            round.findings().toArray(String[]::new),
            round.lastIndex(),
            round.adjustedCents(),
            round.originalVerdict() == null ? null : round.originalVerdict().id(),
            marks.seats().stream().mapToInt(Integer::intValue).toArray(),
            marks.amounts().stream().mapToLong(Long::longValue).toArray()
        };
    }

    private static List<Object[]> playerRows(List<RoundSummary> rounds) {
        return rounds.stream()
                .flatMap(round -> round.players().stream().map(player ->
                        new Object[] {player, round.day(), round.openedAt().atOffset(ZoneOffset.UTC), round.round()}))
                .toList();
    }
}
