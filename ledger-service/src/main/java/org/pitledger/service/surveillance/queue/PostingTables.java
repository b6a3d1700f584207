package org.pitledger.service.surveillance.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.PostingFact.TablePosted;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;
import org.pitledger.schemas.json.Json;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.Histories.Change;
import org.pitledger.service.rounds.postings.TableTerms;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Compares the terms that each round claims with its table's posting, whichever arrived first. */
@Repository
class PostingTables {
    private static final String DIFFERS_FROM_POSTING = """
            SELECT claim.*, posted.sign AS posted FROM %s, LATERAL (
                SELECT sign FROM posting WHERE posting.table_id = claim.table_id AND holds_from <= opened_at
                ORDER BY holds_from DESC LIMIT 1) AS posted
            WHERE claim.sign <> posted.sign""";
    private static final String WHILE_IT_HOLDS = """
            %1$s.table_id = :table AND opened_at >= :from AND opened_at < coalesce(
                (SELECT min(holds_from) FROM posting WHERE table_id = :table AND holds_from > :from), 'infinity')""";

    private final JdbcTemplate batches;
    private final JdbcClient database;
    private final DetectionTable detections;

    PostingTables(JdbcTemplate batches, JdbcClient database, DetectionTable detections) {
        this.batches = batches;
        this.database = database;
        this.detections = detections;
    }

    void apply(Batch batch) {
        List<Change> claims =
                batch.changes().stream().filter(PostingTables::makesAClaim).toList();
        putClaims(claims, batch.calendar());
        for (Entry entry : batch.entries()) {
            if (entry.event().fact() instanceof TablePosted posting) {
                post(posting);
            }
        }
        if (!claims.isEmpty()) {
            // OFFSET 0 keeps this one probe a round, whatever the planner believes of a table that is still filling.
            String named = "unnest(?) AS name, LATERAL (SELECT * FROM claim WHERE round = name OFFSET 0) AS claim";
            detect(database.sql(DIFFERS_FROM_POSTING.formatted(named))
                    .param(claims.stream().map(claim -> claim.after().stream()).toArray(String[]::new)));
        }
    }

    /** A hand typed in from video claims nothing: whoever typed it may not have seen the sign. */
    private static boolean makesAClaim(Change change) {
        History before = change.before();
        History after = change.after();
        return after.isRound()
                && opening(after).source() == Source.TABLE
                && (before == null
                        || !before.events().get(0).equals(after.events().get(0)));
    }

    private void putClaims(List<Change> claims, GamingCalendar calendar) {
        Map<TableTerms, String> texts = new HashMap<>();
        List<Object[]> rows = new ArrayList<>();
        for (Change change : claims) {
            PlaceAndTime about = PlaceAndTime.of(change.after(), calendar);
            if (change.before() != null) {
                batches.update("DELETE FROM claim WHERE round = ?", about.stream());
                batches.update(
                        "DELETE FROM notice WHERE id = ?", Detection.idOf(about.stream(), Detection.OFF_POSTING));
            }
            RoundOpened opened = opening(change.after());
            String terms = texts.computeIfAbsent(TableTerms.of(opened), Json.MAPPER::writeValueAsString);
            rows.add(new Object[] {
                about.stream(),
                about.day(),
                DetectionTable.utc(about.openedAt()),
                opened.table(),
                opened.dealer(),
                terms
            });
        }
        batches.batchUpdate("INSERT INTO claim VALUES (?, ?, ?, ?, ?, ?)", rows);
    }

    private void post(TablePosted posting) {
        Map<String, Object> values = Map.of(
                "table", posting.table(),
                "from", posting.holdsFrom(),
                "sign", Json.MAPPER.writeValueAsString(TableTerms.of(posting)),
                "kind", Detection.OFF_POSTING);
        database.sql(
                        "INSERT INTO posting VALUES (:table, :from, :sign) ON CONFLICT (table_id, holds_from) DO UPDATE SET sign = :sign")
                .params(values)
                .update();
        database.sql("DELETE FROM notice WHERE kind = :kind AND " + WHILE_IT_HOLDS.formatted("notice"))
                .params(values)
                .update();
        detect(database.sql(DIFFERS_FROM_POSTING.formatted("claim") + " AND " + WHILE_IT_HOLDS.formatted("claim"))
                .params(values));
    }

    private void detect(JdbcClient.StatementSpec mismatches) {
        Map<String, TableTerms> parsed = new HashMap<>();
        Function<String, TableTerms> read = text -> Json.MAPPER.readValue(text, TableTerms.class);
        List<Detection> found = new ArrayList<>();
        mismatches.query(row -> {
            TableTerms claimed = parsed.computeIfAbsent(row.getString("sign"), read);
            List<TableTerms.Difference> differences =
                    parsed.computeIfAbsent(row.getString("posted"), read).differencesIn(claimed);
            if (!differences.isEmpty()) {
                found.add(offPosting(placeAndTime(row, claimed), differences));
            }
        });
        detections.add(found);
    }

    private static Detection offPosting(PlaceAndTime about, List<TableTerms.Difference> differences) {
        String detail = differences.stream()
                .map(term -> "The posted " + term.term() + " is " + term.posted() + "; the round claims "
                        + term.claimed() + ".")
                .collect(Collectors.joining(" "));
        String substance = differences.stream()
                .map(term -> term.posted() + " " + term.claimed())
                .collect(Collectors.joining(";"));
        return Detection.of(about, Detection.OFF_POSTING, null, detail, substance);
    }

    private static PlaceAndTime placeAndTime(ResultSet row, TableTerms claimed) throws SQLException {
        return new PlaceAndTime(
                row.getString("round"),
                CaseSubject.ROUND,
                row.getObject("day", LocalDate.class),
                row.getObject("opened_at", OffsetDateTime.class).toInstant(),
                row.getString("table_id"),
                claimed.game(),
                row.getString("dealer"));
    }

    private static RoundOpened opening(History round) {
        return (RoundOpened) round.events().get(0).fact();
    }
}
