package org.pitledger.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.pitledger.service.Ledger;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.MovableClock;
import org.pitledger.service.testing.ProbePages;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What time, a second node and the database's administrator can do to a credential. */
class CredentialsIT {
    private static final TestLedger LEDGER = TestLedger.fresh(Map.of(), MovableClock.class);

    private final MovableClock clock = LEDGER.bean(MovableClock.class);
    private final Api owner = LEDGER.owner();
    private final JdbcClient administrator = LEDGER.asSuperuser();

    @AfterAll
    static void stop() {
        LEDGER.close();
    }

    @Test
    void aTokenStopsWhenItExpires() {
        Instant expiry = clock.instant().plus(Duration.ofDays(1));
        Api auditor = holderOf(issue("\"role\":\"auditor\",\"expiresAt\":\"" + expiry + "\""));
        auditor.get("/me").ok();

        clock.skip(Duration.ofDays(1));
        auditor.get("/me").problem(401, "unauthorized");
    }

    @Test
    void aSessionEndsAfterAnIdleHourAndAfterTwelveBusyOnes() {
        Visitor idle = LEDGER.people().signedIn(Role.AUDITOR);
        Visitor busy = LEDGER.people().signedIn(Role.AUDITOR);
        for (int half = 1; half < 24; half++) {
            clock.skip(Duration.ofMinutes(30));
            assertThat(busy.who()).isNotEmpty();
        }
        assertThat(idle.who()).isEmpty();

        clock.skip(Duration.ofMinutes(30));
        assertThat(busy.who()).isEmpty();
    }

    @Test
    void aRowAddedInTheDatabaseGrantsNothingAndLeavesTheOwnerIn() {
        Api auditor = LEDGER.people().api(Role.AUDITOR);
        Visitor browser = LEDGER.people().signedIn(Role.AUDITOR);
        administrator.sql("""
                INSERT INTO credential
                SELECT key_id, seq + 1, replace(state, 'auditor', 'admin'), seal FROM credential ORDER BY seq DESC LIMIT 1""").update();

        auditor.get("/me").problem(503, "credentials-altered");
        assertThat(browser.get("/admin").location()).isEqualTo("/sign-in?error=altered");
        owner.get("/status").ok();

        administrator
                .sql("DELETE FROM credential WHERE seq = (SELECT max(seq) FROM credential)")
                .update();
        assertThat(auditor.get("/me").ok().get("roles").toString()).isEqualTo("[\"auditor\"]");
    }

    @Test
    void anotherNodeNoticesALostRevocationAndOtherwiseSharesEverything() {
        JsonNode revoked = issue("\"role\":\"auditor\"");
        JsonNode kept = issue("\"role\":\"auditor\"");
        Visitor browser = LEDGER.people().signedIn(Role.ACCOUNTING);
        owner.delete("/tokens/" + revoked.get("id").asString()).ok();
        administrator.sql("""
                CREATE TABLE taken AS SELECT * FROM credential ORDER BY seq DESC LIMIT 1;
                DELETE FROM credential WHERE seq = (SELECT seq FROM taken)""").update();

        try (Ledger node = Ledger.start(LEDGER.folder(), LEDGER.settings(), ProbePages.class)) {
            holderOf(revoked).get("/me").problem(401, "unauthorized");
            Api revokedThere = new Api(node.address(), holderOf(revoked).token());
            revokedThere.get("/me").problem(503, "credentials-altered");

            administrator.sql("INSERT INTO credential SELECT * FROM taken").update();
            revokedThere.get("/me").problem(401, "unauthorized");
            assertThat(browser.copyAt(node.address()).who()).endsWith("[ACCOUNTING]");
            Api keptThere = new Api(node.address(), holderOf(kept).token());
            keptThere.get("/me").ok();
            owner.delete("/tokens/" + kept.get("id").asString()).ok();
            keptThere.get("/me").problem(401, "unauthorized");
        }
    }

    private JsonNode issue(String fields) {
        return owner.post("/tokens", "{\"name\":\"test\"," + fields + "}").ok();
    }

    private static Api holderOf(JsonNode issued) {
        return LEDGER.as(issued.get("token").asString());
    }
}
