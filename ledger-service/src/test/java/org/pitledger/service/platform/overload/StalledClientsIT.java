package org.pitledger.service.platform.overload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pitledger.service.testing.SlowClients.FORM;
import static org.pitledger.service.testing.SlowClients.JSON_LINES;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.SlowClients;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Floor;

/** The deadline is an hour here, so whoever is served was not just waiting for it. */
class StalledClientsIT {
    /** More than the web server has workers. */
    private static final int CROWD = 250;

    private static final String EVENTS = "POST /api/v1/events";
    private static TestLedger ledger;

    @BeforeAll
    static void start() {
        ledger = TestLedger.fresh(
                Map.of("pitledger.http.stall-seconds", 3_600, "server.tomcat.connection-timeout", "1h"));
        ledger.record(Floor.seeded(1).days(1).limit(4_000));
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 50000", "Content-Length: 5000000", "Transfer-Encoding: chunked"})
    void refusedRequestsHearWhyAndHoldNoWorkerWhileTheirBodiesTrickle(String length) {
        double before = disconnected();
        try (var strangers = new SlowClients(ledger.as("no-such-token"))) {
            strangers.trickle(CROWD, strangers.head(EVENTS, JSON_LINES, length));

            assertThat(strangers.answers())
                    .allSatisfy(answer -> assertThat(answer)
                            .startsWith("HTTP/1.1 401")
                            .contains("Connection: close", "\"unauthorized\""));
            appendsAndTheProbeAreServed();
            assertThat(strangers.stillTrickling()).isEqualTo(CROWD);
            assertThat(disconnected()).isEqualTo(before);
        }
    }

    @Test
    void aSenderThatWritesItsWholeBodyFirstStillHearsWhyItWasRefused() {
        ledger.as("no-such-token").sendLines(" ".repeat(30_000_000)).problem(401, "unauthorized");
        ledger.owner().sendLines(" ".repeat(30_000_000)).problem(413, "too-large");
    }

    @Test
    void aRefusalThatLeavesNothingUnreadKeepsItsConnection() {
        Reply refusal = ledger.owner().get("/rounds/none");

        refusal.problem(404, "not-found");
        assertThat(refusal.headers().firstValue("Connection")).isEmpty();
    }

    @Test
    void tricklingSendersFormsAndProbesGiveUpTheirWorkers() {
        double before = disconnected();
        try (var slow = new SlowClients(ledger.owner())) {
            slow.trickle(CROWD, slow.head(EVENTS, JSON_LINES, "Content-Length: 50000"));
            slow.trickle(CROWD, slow.head("POST /sign-in", FORM, "Content-Length: 50000"));
            slow.trickle(CROWD, slow.head("GET /actuator/health/liveness", "Content-Length: 50000"));

            appendsAndTheProbeAreServed();
            assertThat(disconnected()).isGreaterThan(before);
        }
    }

    @Test
    void slowUploadsGiveUpTheirPermitsAndNothingOfThemIsStored() {
        String round = Hands.newId("slow");
        try (var slow = new SlowClients(ledger.owner())) {
            String start = slow.head(EVENTS, JSON_LINES, "Content-Length: 5000000")
                    + Hands.lines(Hands.round(round).events());
            slow.trickle(12, start);
            await().atMost(Duration.ofMinutes(2)).until(() -> slow.stillTrickling() < 12);

            String large = Hands.lines(Hands.round(Hands.newId("large")).events()) + "\n".repeat(100_000);
            assertThat(served(() -> ledger.owner().sendLines(large))
                            .ok()
                            .path("accepted")
                            .asInt())
                    .isEqualTo(13);
            assertThat(slow.stillTrickling()).as("those in nobody's way").isPositive();
        }
        ledger.awaitCurrent();
        ledger.owner().get("/rounds/" + round).problem(404, "not-found");
    }

    @Test
    void unreadDownloadsGiveUpTheirPermits() {
        double before = disconnected();
        try (var slow = new SlowClients(ledger.owner())) {
            // Several on each connection, to be more than the system's buffers take.
            slow.stall(60, slow.head("GET /api/v1/log/entries?count=4000").repeat(10));
            await().atMost(Duration.ofMinutes(2)).until(() -> disconnected() > before);

            assertThat(served(() -> ledger.owner().get("/reports/table-pnl"))
                            .ok()
                            .path("rows"))
                    .isNotEmpty();
        }
    }

    private static void appendsAndTheProbeAreServed() {
        assertThat(ledger.owner()
                        .send(Hands.round(Hands.newId("prompt")).events())
                        .ok()
                        .path("accepted")
                        .asInt())
                .isEqualTo(13);
        assertThat(ledger.as(null)
                        .unchecked("GET", "/actuator/health/liveness", null, null)
                        .status())
                .isEqualTo(200);
    }

    /** A queue that is full, or slow on a busy machine, answers 503. */
    private static Reply served(Supplier<Reply> request) {
        return await().atMost(Duration.ofMinutes(2)).until(request::get, reply -> reply.status() != 503);
    }

    private static double disconnected() {
        return Meters.of(ledger.owner()).get("pitledger_stalled_clients_total");
    }
}
