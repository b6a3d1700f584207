package org.pitledger.service.recording.kafka;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import org.pitledger.books.LiveCards;
import org.pitledger.service.log.RecordingTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** How far the log has been published, and which rounds before that point are still held back. */
@Repository
@ConditionalOnKafka
class PublishedPosition {
    /** A hold that ends later than this was timed by a clock that ran fast, so it is judged again. */
    private static final Duration MAX_HOLD = LiveCards.LONGEST_SECRECY.plus(RecordingTimes.TOLERANCE.multipliedBy(2));

    private final JdbcClient database;
    private final TransactionTemplate transactions;

    PublishedPosition(JdbcClient database, TransactionTemplate transactions) {
        this.database = database;
        this.transactions = transactions;
    }

    Position position() {
        return database.sql("SELECT next_index, moves FROM kafka_position")
                .query(Position.class)
                .single();
    }

    Backlog backlog() {
        return database.sql("""
                        SELECT size - next_index AS entries, (SELECT count(*) FROM kafka_held_round) AS held_rounds
                        FROM log_head, kafka_position""").query(Backlog.class).single();
    }

    /**
     * The held rounds whose entries may now be published: those that have moved on, in the order given, and then
     * some whose hold has expired.
     */
    List<String> heldAndDue(List<String> movedOn, Instant now) {
        return database.sql("""
                        SELECT round FROM (
                            SELECT round, place FROM unnest(?) WITH ORDINALITY AS moved (round, place)
                            JOIN kafka_held_round USING (round)
                            UNION ALL (SELECT round, NULL FROM kafka_held_round WHERE until <= ? OR until > ? ORDER BY until LIMIT 100)
                        ) AS due GROUP BY round ORDER BY min(place) NULLS LAST""")
                .param(movedOn.toArray(String[]::new))
                .param(now.atOffset(ZoneOffset.UTC))
                .param(now.plus(MAX_HOLD).atOffset(ZoneOffset.UTC))
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** The entries that are held back in these rounds, in the log's order. */
    List<LogLeaf> heldIn(List<String> rounds, Position position) {
        if (rounds.isEmpty()) {
            return List.of();
        }
        return LogLeaf.of(database.sql("""
                        SELECT entry FROM kafka_held_round, LATERAL (
                            SELECT index, entry FROM log_entry
                            WHERE stream = round AND seq >= first_seq AND index + 0 < ? ORDER BY seq) AS held
                        WHERE round = ANY (?) ORDER BY index""")
                .param(position.nextIndex())
                .param(rounds.toArray(String[]::new))
                .query((row, number) -> row.getBytes(1))
                .list());
    }

    /** A compare-and-set: does nothing where another node has moved it. Publishing twice does no harm. */
    void move(Position from, int entries, Collection<String> reopened, Collection<Hold> holds) {
        transactions.executeWithoutResult(transaction -> {
            // Losing this to a crash only repeats some records, so it need not compete with appends for the disk.
            database.sql("SET LOCAL synchronous_commit = off").update();
            int moved = database.sql(
                            "UPDATE kafka_position SET next_index = next_index + ?, moves = moves + 1 WHERE moves = ?")
                    .params(entries, from.moves())
                    .update();
            if (moved > 0) {
                replaceHolds(reopened, holds);
            }
        });
    }

    private void replaceHolds(Collection<String> reopened, Collection<Hold> holds) {
        database.sql("DELETE FROM kafka_held_round WHERE round = ANY (?)")
                .param(reopened.toArray(String[]::new))
                .update();
        database.sql("INSERT INTO kafka_held_round SELECT * FROM unnest(?, ?, CAST(? AS timestamptz[]))")
                .param(holds.stream().map(Hold::round).toArray(String[]::new))
                .param(holds.stream().mapToInt(Hold::firstSeq).toArray())
                .param(holds.stream().map(hold -> hold.until().toString()).toArray(String[]::new))
                .update();
    }

    record Position(long nextIndex, long moves) {}

    record Hold(String round, int firstSeq, Instant until) {}

    record Backlog(long entries, long heldRounds) {}
}
