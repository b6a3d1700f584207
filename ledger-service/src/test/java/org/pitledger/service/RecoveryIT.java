package org.pitledger.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.ServiceProcess;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/** One real process on its embedded database, which after each failure must have all that it acknowledged. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RecoveryIT {

    private static final DataFolder FOLDER =
            DataFolder.at(TestPostgres.newFolder().resolve("card room"));
    private static final ServiceProcess SERVICE = new ServiceProcess(FOLDER, Map.of());
    private static final ExecutorService SENDERS = Executors.newCachedThreadPool();
    private static final List<Event> ACKNOWLEDGED = new ArrayList<>();

    private static Api table;

    @BeforeAll
    static void start() {
        SERVICE.start().awaitReady();
        Reply issued = SERVICE.owner().post("/tokens", "{\"name\":\"T07\",\"role\":\"table\"}");
        table = SERVICE.as(issued.ok().get("token").asString());
        recordARound();
    }

    @AfterAll
    static void stop() {
        SENDERS.shutdownNow();
        SERVICE.close();
    }

    @Test
    void aKilledServiceStartsAgainBesideItsDatabaseThatLivedOn() {
        SERVICE.kill();
        assertThat(database().sql("SELECT true").query(Boolean.class).single()).isTrue();

        SERVICE.start().awaitReady();
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    void aKilledServiceStartsAgainWhenItsDatabaseDiedTooInMidQuery() {
        var busy = inBackground(
                () -> database().sql("DO $$ BEGIN LOOP END LOOP; END $$").update());
        soon().until(() -> sessions("query LIKE 'DO $$%'") == 1);
        SERVICE.kill();
        SERVICE.killDatabase();

        SERVICE.start().awaitReady();

        soon().until(busy::isCompletedExceptionally);
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    void aKilledDatabaseIsStartedAgainByTheService() {
        SERVICE.killDatabase();

        soon().until(SERVICE::log, log -> log.contains("The embedded database had died, and runs again"));
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    void aSecondServiceOnTheFolderIsRefused() {
        try (var second = new ServiceProcess(FOLDER, Map.of()).start()) {
            assertThat(second.awaitExit()).isEqualTo(2);
            assertThat(second.log()).contains("Another ledger is running on " + FOLDER.path());
        }
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    void whileTheDatabaseIsDownTheNodeIsAliveButNotReadyAndSendersAreToldToRetry() {
        JdbcClient server = JdbcClient.create(SERVICE.database().to("postgres").connections());
        server.sql("ALTER DATABASE pitledger ALLOW_CONNECTIONS false").update();
        try {
            server.sql("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = 'pitledger'")
                    .query()
                    .singleColumn();

            assertIsToldToRetry(table.send(newRound()));
            soon().until(() -> !SERVICE.isReady());
            assertThat(Meters.of(SERVICE.owner()).get("pitledger_log_entries")).isNaN();
            assertThat(SERVICE.as(null)
                            .unchecked("GET", "/actuator/health/liveness", null, null)
                            .status())
                    .isEqualTo(200);
        } finally {
            server.sql("ALTER DATABASE pitledger ALLOW_CONNECTIONS true").update();
        }
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    void aScrapeDoesNotWaitForADatabaseThatHangs() throws SQLException {
        try (Connection hang = SERVICE.database().connections().getConnection()) {
            hang.setAutoCommit(false);
            hang.createStatement().execute("LOCK log_head");

            soon().until(() -> Meters.of(SERVICE.owner()).get("pitledger_log_entries"), entries -> entries.isNaN());
        }
        soon().until(() -> Meters.of(SERVICE.owner()).get("pitledger_log_entries") > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk_full", "io_error", "read_only_sql_transaction"})
    void whileTheDatabaseCannotWriteSendersAreToldToRetry(String error) {
        database().sql("""
                CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE %s; END';
                CREATE TRIGGER fail BEFORE INSERT ON log_entry EXECUTE FUNCTION fail()""".formatted(error)).update();
        try {
            assertIsToldToRetry(table.send(newRound()));
        } finally {
            database().sql("DROP FUNCTION fail CASCADE").update();
        }
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    void aFloodOfTwiceTheHeapIsRejectedByBoundedQueues() throws SQLException {
        String ext = ",\"ext\":{\"camera\":\"" + "x".repeat(700) + "\"}}\n";
        byte[] large = Hands.lines(IntStream.range(0, 700)
                        .mapToObj(round -> newRound())
                        .flatMap(List::stream)
                        .toList())
                .replace("}\n", ext)
                .getBytes(UTF_8);
        List<Event> small = newRound();
        List<CompletableFuture<Reply>> flood = new ArrayList<>();

        try (Connection slowDisk = holdUpAppends()) {
            flood.addAll(many(70, () -> table.call("POST", "/events", "application/x-ndjson", large)));
            soon().until(() -> answered(flood) >= 68);
            flood.addAll(many(140, () -> table.send(small)));
            soon().until(() -> answered(flood) >= 68 + 12);
            slowDisk.rollback();
        }

        List<Reply> answers = flood.stream()
                .flatMap(request -> Stream.ofNullable(
                        request.exceptionally(disconnected -> null).join()))
                .toList();
        // On a busy machine a sender can fall behind the pace while others wait. No other request may go unanswered.
        assertThat((double) flood.size() - answers.size())
                .isLessThanOrEqualTo(Meters.of(SERVICE.owner()).get("pitledger_stalled_clients_total"));
        assertThat(answers).anyMatch(answer -> answer.status() == 200);
        assertThat(answers).filteredOn(answer -> answer.status() != 200).allSatisfy(RecoveryIT::assertIsToldToRetry);
        assertItRecordsAgainAndHasLostNothing();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aStopFinishesTheRequestInFlightAndThenStopsTheDatabase() throws SQLException {
        List<Event> round = newRound();
        try (Connection slowDisk = holdUpAppends()) {
            var inHand = inBackground(() -> table.send(round));
            soon().until(() -> sessions("wait_event_type = 'Lock' AND query LIKE '%FOR UPDATE'") > 0);
            SERVICE.askToStop();
            soon().until(() -> !SERVICE.isListening());
            slowDisk.rollback();

            assertThat(inHand.join().ok().get("accepted").asInt()).isEqualTo(round.size());
        }

        assertThat(SERVICE.awaitExit()).isEqualTo(143);
        assertThat(FOLDER.resolve("postgres/postmaster.pid")).doesNotExist();
        assertThat(SERVICE.log().lines().map(JsonMapper.shared()::readTree))
                .isNotEmpty()
                .allMatch(line -> line.has("@timestamp") && line.has("message"));
    }

    private static void assertItRecordsAgainAndHasLostNothing() {
        recordARound();
        assertThat(table.send(ACKNOWLEDGED).ok().get("accepted").asInt()).isZero();
        SERVICE.awaitCurrent();
    }

    private static void assertIsToldToRetry(Reply answer) {
        answer.problem(503, "unavailable");
        assertThat(answer.headers().firstValue("Retry-After")).isPresent();
    }

    private static void recordARound() {
        List<Event> round = newRound();
        soon().until(() -> table.send(round).status(), status -> status == 200);
        ACKNOWLEDGED.addAll(round);
    }

    private static List<Event> newRound() {
        return Hands.round(Hands.newId("round")).events();
    }

    private static Connection holdUpAppends() throws SQLException {
        Connection connection = SERVICE.database().connections().getConnection();
        connection.setAutoCommit(false);
        connection.createStatement().execute("SELECT FROM log_head FOR UPDATE");
        return connection;
    }

    private static JdbcClient database() {
        return JdbcClient.create(SERVICE.database().connections());
    }

    private static int sessions(String condition) {
        return database()
                .sql("SELECT count(*) FROM pg_stat_activity WHERE " + condition)
                .query(Integer.class)
                .single();
    }

    private static List<CompletableFuture<Reply>> many(int count, Supplier<Reply> request) {
        return Stream.generate(() -> inBackground(request)).limit(count).toList();
    }

    private static long answered(List<CompletableFuture<Reply>> requests) {
        return requests.stream().filter(CompletableFuture::isDone).count();
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, SENDERS);
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(3));
    }
}
