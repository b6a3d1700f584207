package org.pitledger.service.log.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Floor;
import tools.jackson.databind.JsonNode;

class RebuildIT {
    private static TestLedger ledger;

    @BeforeAll
    static void deal() {
        ledger = TestLedger.fresh(Map.of("logging.level.org.axonframework", "OFF"));
        ledger.record(Floor.seeded(5).withErrorRate(0.1).rounds(400));
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @Test
    void theRowsStayWholeThroughARebuildWhichGivesTheSameOnes() {
        JsonNode before = rows();
        String oldTables = liveTables();

        assertThat(ledger.owner()
                        .post("/projections/rebuild")
                        .ok()
                        .get("behind")
                        .asLong())
                .isPositive();
        do {
            assertThat(rows()).isEqualTo(before);
        } while (ledger.owner().get("/status").ok().get("behind").asLong() > 0);

        assertThat(liveTables()).isNotEqualTo(oldTables);
        assertThat(rows()).isEqualTo(before).hasSizeGreaterThanOrEqualTo(400);
    }

    @Test
    void aRebuildRepairsRowsThatWereEdited() {
        JsonNode before = rows();
        ledger.asSuperuser()
                .sql("UPDATE %s.round SET verdict = 'correct'".formatted(liveTables()))
                .update();
        assertThat(rows()).isNotEqualTo(before);

        ledger.rebuild();

        assertThat(rows()).isEqualTo(before);
    }

    @Test
    void aStartOnTablesOfAnotherReleaseRebuildsThem() {
        JsonNode before = rows();
        String oldTables = liveTables();
        ledger.close();
        ledger.asSuperuser()
                .sql("UPDATE projection SET layout = 'older' WHERE name = 'verdicts'")
                .update();

        ledger.start();
        ledger.awaitCurrent();

        assertThat(liveTables()).isNotEqualTo(oldTables);
        assertThat(rows()).isEqualTo(before);
    }

    @Test
    void aProjectionThatFailsShowsInHealthAndSkipsNothing() {
        String table = liveTables() + ".round";
        ledger.asSuperuser()
                .sql("ALTER TABLE %s ADD CONSTRAINT jam CHECK (round <> 'jammed')".formatted(table))
                .update();
        ledger.owner().send(Hands.round("jammed").table("jammed").events()).ok();

        await().atMost(Duration.ofMinutes(1)).until(() -> health().text().contains("stalled"));
        assertThat(ledger.owner().get("/status").ok().get("behind").asLong()).isPositive();

        ledger.asSuperuser()
                .sql("ALTER TABLE %s DROP CONSTRAINT jam".formatted(table))
                .update();
        ledger.awaitCurrent();
        assertThat(ledger.owner().get("/rounds?table=jammed").ok().get("rows")).hasSize(1);
        await().atMost(Duration.ofMinutes(1)).until(() -> health().status() == 200);
    }

    private static Reply health() {
        return ledger.owner().unchecked("GET", "/actuator/health", null, null);
    }

    private static JsonNode rows() {
        return ledger.owner().get("/rounds?limit=1000").ok().get("rows");
    }

    private static String liveTables() {
        return ledger.asSuperuser()
                .sql("SELECT name || '_' || generation FROM projection WHERE name = 'verdicts' AND state = 'live'")
                .query(String.class)
                .single();
    }
}
