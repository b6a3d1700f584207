package org.pitledger.service.platform.overload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pitledger.service.testing.SlowClients.JSON_LINES;

import java.io.IOException;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.SlowClients;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Floor;

/** One client at a time, in nobody's way, against a deadline of two seconds. */
class ClientDeadlinesIT {
    private static final String EVENTS = "POST /api/v1/events";
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static TestLedger ledger;

    @BeforeAll
    static void start() {
        ledger = TestLedger.fresh(Map.of("pitledger.http.stall-seconds", 2, "server.tomcat.connection-timeout", "1h"));
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @Test
    void aBodyThatStopsGetsNoAnswerWhichTellsItsSenderToTryAgain() {
        try (var slow = new SlowClients(ledger.owner())) {
            slow.stall(1, slow.head(EVENTS, JSON_LINES, "Content-Length: 500") + "{");

            assertThat(slow.answers()).containsExactly("");
        }
    }

    @Test
    void headersBodiesChunkHeadersAndRefusedBodiesThatTrickleAreCutOff() {
        try (var slow = new SlowClients(ledger.owner())) {
            slow.trickle(1, "GET /sign-in HTTP/1.1\r\nAccept: text/html");
            slow.trickle(1, slow.head(EVENTS, JSON_LINES, "Content-Length: 50000"));
            slow.trickle(1, slow.head(EVENTS, JSON_LINES, "Transfer-Encoding: chunked") + "10;name=\"");
            slow.trickle(1, slow.head("POST /api/v1/nowhere", JSON_LINES, "Content-Length: 50000"));

            await().atMost(TIMEOUT).until(() -> slow.stillTrickling() == 0);
        }
    }

    @Test
    void answersThatAreNotReadAreCutOff() {
        ledger.record(Floor.seeded(1).days(1).limit(4_000));
        double before = disconnected();
        try (var slow = new SlowClients(ledger.owner())) {
            slow.stall(1, slow.head("GET /api/v1/log/entries?count=4000").repeat(20));
            await().atMost(TIMEOUT).until(() -> disconnected() > before);
        }
    }

    @Test
    void aSteadySenderMayTakeLongerThanTheDeadline() throws IOException, InterruptedException {
        byte[] round = Hands.lines(Hands.round("steady").events()).getBytes(UTF_8);
        byte[] padding = "\n".repeat(16_000).getBytes(UTF_8);
        int parts = 40;
        try (var slow = new SlowClients(ledger.owner())) {
            String length = "Content-Length: " + (round.length + parts * padding.length);
            Socket socket = slow.open(slow.head(EVENTS, JSON_LINES, length, "Connection: close"));
            for (int i = 0; i < parts; i++) {
                socket.getOutputStream().write(padding);
                Thread.sleep(100);
            }
            socket.getOutputStream().write(round);

            assertThat(slow.answers().get(0)).startsWith("HTTP/1.1 200").contains("\"accepted\":13");
        }
    }

    @Test
    void theTimeThatTheLedgerItselfTakesIsNotHeldAgainstTheClient() throws SQLException {
        try (Connection other = ledger.superuser().connections().getConnection();
                Statement lock = other.createStatement()) {
            other.setAutoCommit(false);
            lock.execute("SELECT size FROM log_head FOR UPDATE");
            var answer = CompletableFuture.supplyAsync(
                    () -> ledger.owner().send(Hands.round("kept-waiting").events()));
            lock.execute("SELECT pg_sleep(4)");
            other.rollback();

            assertThat(answer.join().ok().path("accepted").asInt()).isEqualTo(13);
        }
    }

    private static double disconnected() {
        return Meters.of(ledger.owner()).get("pitledger_stalled_clients_total");
    }
}
