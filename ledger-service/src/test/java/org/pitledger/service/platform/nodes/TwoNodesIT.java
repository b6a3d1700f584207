package org.pitledger.service.platform.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.recording.kafka.Topics;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.ProbePages;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.ServiceProcess;
import org.pitledger.service.testing.TestKafka;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;
import org.pitledger.service.testing.TopicReader;
import org.pitledger.service.testing.TopicReader.Message;
import org.pitledger.service.testing.Visitor;
import org.pitledger.simulator.Floor;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Two real processes on one PostgreSQL and one real broker, on a bad night. */
class TwoNodesIT {

    private static final int ROUNDS = 150;
    private static final int EVENTS_PER_BATCH = 25;

    private final List<Event> floor =
            Floor.seeded(8).withShifts(false).withErrorRate(0.1).rounds(ROUNDS).toList();
    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());
    private final DatabaseLogins logins = DatabaseLogins.provide(TestPostgres.superuser(), "two_nodes", folder);
    private final JdbcClient database = JdbcClient.create(logins.migrator().connections());
    private final TestKafka kafka = new TestKafka();
    private final List<ServiceProcess> nodes = List.of(node(), node());
    private final ExecutorService kafkaTables = Executors.newSingleThreadExecutor();
    private final AtomicInteger requests = new AtomicInteger();

    @AfterEach
    void stop() {
        nodes.forEach(ServiceProcess::kill);
        kafkaTables.shutdownNow();
        kafka.close();
    }

    @Test
    void aKilledNodeAndARestartedBrokerLoseNothingAndDoubleNothing() throws IOException {
        nodes.forEach(ServiceProcess::awaitReady);
        soon().until(() -> nodesWithProjections() == 2);

        sendThird(0, () -> nodes.get(0).owner().post("/projections/rebuild").ok());
        Path early = Files.writeString(TestPostgres.newFolder().resolve("early.checkpoint"), commonCheckpoint());

        ServiceProcess publisher =
                nodes.stream().filter(TwoNodesIT::publishes).findAny().orElseThrow();
        ServiceProcess survivor = nodes.get(1 - nodes.indexOf(publisher));
        Visitor browser = new Visitor(publisher.address());
        browser.signIn("owner", publisher.owner().token());
        sendThird(1, publisher::kill);
        assertThat(browser.copyAt(survivor.address()).who()).startsWith("owner");

        sendThird(2, kafka::kill);
        assertThat(survivor.isReady()).isTrue();
        kafka.startAgain();

        soon().until(() -> stored().size() >= floor.size());
        survivor.awaitCurrent();
        assertThat(byStream(stored(), Event::stream)).isEqualTo(byStream(floor, Event::stream));
        assertThat(Meters.of(survivor.owner()).get("pitledger_nodes")).isEqualTo(1);
        ToolRun audit = ToolRun.audit(survivor.owner(), folder.resolve("log.vkey"), early);
        assertThat(audit.status()).as(audit::toString).isEqualTo(1);
        assertEveryEntryIsPublishedInOrder();
        assertEveryVerdictIsPublished();
        try (TopicReader refused = kafka.read(Topics.REFUSED)) {
            assertThat(refused.all()).isEmpty();
        }
    }

    private void assertEveryEntryIsPublishedInOrder() {
        List<String> log = database.sql("SELECT convert_from(entry, 'UTF8') FROM log_entry ORDER BY index")
                .query(String.class)
                .list();
        try (TopicReader entries = kafka.read(Topics.ENTRIES)) {
            List<Message> published = firstCopies(entries, log.size());
            assertThat(byStream(published.stream().map(Message::value).toList(), TwoNodesIT::streamOfEntry))
                    .isEqualTo(byStream(log, TwoNodesIT::streamOfEntry));
        }
    }

    private void assertEveryVerdictIsPublished() throws IOException {
        Path file = Files.writeString(TestPostgres.newFolder().resolve("floor.jsonl"), Hands.lines(floor));
        List<JsonNode> replayed = ToolRun.of(Map.of(), "verify", file.toString(), "--format", "json")
                .out()
                .lines()
                .map(JsonMapper.shared()::readTree)
                .toList();
        try (TopicReader verdicts = kafka.read(Topics.VERDICTS)) {
            assertThat(firstCopies(verdicts, ROUNDS))
                    .extracting(Message::json)
                    .containsExactlyInAnyOrderElementsOf(replayed);
        }
    }

    private static List<Message> firstCopies(TopicReader topic, int count) {
        return soon().until(() -> topic.all().stream().distinct().toList(), found -> found.size() >= count);
    }

    /** The failure comes while half of the tables send through Kafka, and half over HTTP. */
    private void sendThird(int which, Runnable mishap) {
        List<Event> third = floor.subList(floor.size() * which / 3, floor.size() * (which + 1) / 3);
        int before = requests.get();
        var sending = CompletableFuture.runAsync(() -> send(third), work -> new Thread(work).start());
        soon().pollInterval(Duration.ofMillis(5)).until(() -> requests.get() > before + 5 || sending.isDone());
        mishap.run();
        sending.join();
    }

    private void send(List<Event> events) {
        for (int from = 0; from < events.size(); from += EVENTS_PER_BATCH) {
            Map<Boolean, List<Event>> byKafka =
                    events.subList(from, Math.min(events.size(), from + EVENTS_PER_BATCH)).stream()
                            .collect(Collectors.partitioningBy(
                                    event -> event.stream().hashCode() % 2 == 0));
            // Apart, since a producer may wait for its broker.
            kafkaTables.execute(() -> kafka.send(byKafka.get(true)));
            if (!byKafka.get(false).isEmpty()) {
                soon().pollDelay(Duration.ZERO).until(() -> isTakenByTheNextNode(byKafka.get(false)));
            }
        }
    }

    private boolean isTakenByTheNextNode(List<Event> events) {
        try {
            Reply answer = nodes.get(requests.getAndIncrement() % 2).owner().send(events);
            assertThat(answer.status()).as(answer::text).isIn(200, 503);
            return answer.status() == 200;
        } catch (UncheckedIOException nodeIsDead) {
            return false;
        }
    }

    private String commonCheckpoint() {
        soon().until(() -> stored().size() == floor.size() / 3);
        nodes.forEach(ServiceProcess::awaitCurrent);
        String checkpoint = nodes.get(0).owner().get("/log/checkpoint").text();
        assertThat(nodes.get(1).owner().get("/log/checkpoint").text()).isEqualTo(checkpoint);
        return checkpoint;
    }

    private List<Event> stored() {
        return database.sql("SELECT entry FROM log_entry WHERE left(stream, 1) <> '_' ORDER BY index")
                .query((row, number) -> EntryReader.read(row.getBytes(1)).event())
                .list();
    }

    private int nodesWithProjections() {
        return database.sql("SELECT count(DISTINCT owner) FROM processor_token")
                .query(Integer.class)
                .single();
    }

    private ServiceProcess node() {
        Map<String, String> environment = ServiceProcess.on(logins);
        environment.put("SPRING_KAFKA_BOOTSTRAP_SERVERS", kafka.address());
        environment.put("SPRING_MAIN_SOURCES", ProbePages.class.getName());
        return new ServiceProcess(folder, environment).start();
    }

    private static boolean publishes(ServiceProcess node) {
        return node.log()
                .lines()
                .filter(line -> line.contains("now has the duties"))
                .reduce("", (earlier, later) -> later)
                .contains("kafka publishing");
    }

    private static String streamOfEntry(String entry) {
        return JsonMapper.shared().readTree(entry).at("/event/stream").asString();
    }

    private static <T> Map<String, List<T>> byStream(List<T> items, Function<T, String> stream) {
        return items.stream().collect(Collectors.groupingBy(stream));
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(4)).pollInterval(Duration.ofMillis(250));
    }
}
