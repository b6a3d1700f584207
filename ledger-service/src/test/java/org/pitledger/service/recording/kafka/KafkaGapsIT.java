package org.pitledger.service.recording.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.service.recording.kafka.OnKafka.soon;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.LogFact;
import org.pitledger.schemas.events.LogFact.KafkaGapFound;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.tree.LogKey;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Meters;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestKafka;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.ToolRun;
import org.springframework.core.env.Environment;

/** One story, on a broker of its own that creates topics when asked for them. Each round is 13 records of partition 0. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KafkaGapsIT {
    private static final TopicPartition PARTITION = new TopicPartition(Topics.EVENTS, 0);
    private static final KafkaGapFound WHILE_DOWN = new KafkaGapFound(Topics.EVENTS, 0, 13, 25L);
    private static final KafkaGapFound WHILE_RUNNING = new KafkaGapFound(Topics.EVENTS, 0, 39, 51L);
    private static TestKafka kafka;
    private static Admin admin;
    private static TestLedger ledger;

    @BeforeAll
    static void start() {
        kafka = new TestKafka();
        admin = kafka.admin();
        ledger = TestLedger.fresh(Map.of(KafkaSettings.SERVERS, kafka.address()));
    }

    @AfterAll
    static void stop() {
        ledger.close();
        admin.close();
        kafka.close();
    }

    @Test
    @Order(1)
    void theLedgersOwnSettingsWinOverTheBrokersDefaults() throws Exception {
        soon().until(() -> ledger.bean(ClusterMonitor.class).isReachable());

        assertThat(admin.describeTopics(Topics.ALL).allTopicNames().get().values())
                .allSatisfy(topic -> assertThat(topic.partitions()).hasSize(6));
        try (var cluster = new ClusterAdmin(KafkaSettings.of(ledger.bean(Environment.class)))) {
            Config events = cluster.eventsConfig().orElseThrow();
            assertThat(Duration.ofMillis(
                            Long.parseLong(events.get("retention.ms").value())))
                    .hasDays(90);
            assertThat(TopicRetention.risksIn(events)).isEmpty();

            var week = new AlterConfigOp(new ConfigEntry("retention.ms", "604800000"), AlterConfigOp.OpType.SET);
            var topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.EVENTS);
            admin.incrementalAlterConfigs(Map.of(topic, List.of(week))).all().get();
            soon().until(
                            () -> TopicRetention.risksIn(cluster.eventsConfig().orElseThrow()),
                            List.of("retention.ms=604800000")::equals);
        }
    }

    @Test
    @Order(2)
    void recordsDeletedDuringAnOutageAreRecordedAlertedAndAudited(@TempDir Path kept) throws Exception {
        send("before");
        awaitTaken("before");
        assertThat(Meters.of(ledger.owner()).get("pitledger_kafka_recent_gaps")).isZero();
        ledger.close();
        send("deleted");
        send("after");
        deleteBefore(26);
        // An outage that outlasts retention outlasts the group's offsets too.
        soon().ignoreExceptions()
                .untilAsserted(() ->
                        admin.deleteConsumerGroups(List.of("pitledger")).all().get());
        ledger.start();

        awaitTaken("after");
        assertThat(gaps()).containsExactly(WHILE_DOWN);
        soon().until(() -> Meters.of(ledger.owner()).get("pitledger_kafka_recent_gaps") == 1);
        String told =
                "Kafka deleted offsets 13 to 25 of partition 0 of pitledger.events before the ledger had read them.";
        assertThat(health("").status()).isEqualTo(503);
        assertThat(health("").text()).contains(told);
        assertThat(health("/readiness").status()).isEqualTo(200);

        String key = "--key=" + ledger.folder().resolve(LogKey.PUBLIC_FILE);
        ToolRun first = ledger.replay("audit", key, "--save=" + kept.resolve("checkpoint"));
        assertThat(first.status()).as(first::toString).isEqualTo(3);
        assertThat(first.out()).contains("FAULT: Events that were sent may be missing", told);
        ToolRun next = ledger.replay("audit", key, "--since=" + kept.resolve("checkpoint"));
        assertThat(next.status()).as(next::toString).isZero();
        assertThat(next.out()).contains("Note: Events that were sent may be missing", told);
    }

    @Test
    @Order(3)
    void recordsDeletedWhileTheDatabaseTakesNoWritesAreRecordedOnceItDoes() throws Exception {
        soon().until(() -> ledger.bean(EventsConsumer.class).lastError().isEmpty());
        var database = ledger.asSuperuser();
        database.sql("ALTER TABLE log_entry ADD CONSTRAINT outage CHECK (false) NOT VALID")
                .update();
        send("deleted-too");
        soon().until(() -> ledger.bean(EventsConsumer.class).lastError().isPresent());
        deleteBefore(52);
        // Until the consumer has given up the records that it had fetched.
        soon().until(() -> ledger.bean(EventsConsumer.class).lastError().isPresent() && groupIsEmpty());
        database.sql("ALTER TABLE log_entry DROP CONSTRAINT outage").update();
        send("later");

        awaitTaken("later");
        assertThat(gaps()).containsExactly(WHILE_DOWN, WHILE_RUNNING);
    }

    @Test
    @Order(4)
    void recordsDeletedAfterTheyWereReadAreNoGapAndARestartClearsNoAlert() throws Exception {
        ledger.close();
        deleteBefore(65);
        send("last");
        ledger.start();

        awaitTaken("last");
        assertThat(gaps()).containsExactly(WHILE_DOWN, WHILE_RUNNING);
        soon().until(() -> Meters.of(ledger.owner()).get("pitledger_kafka_recent_gaps") == 2);
    }

    @Test
    @Order(5)
    void aTopicThatIsMadeAgainIsAGapInEachPartitionAndIsReadFromItsStart() throws Exception {
        var old = ledger.bean(ClusterMonitor.class).topicId();
        admin.deleteTopics(List.of(Topics.EVENTS)).all().get();
        soon().until(() -> !ledger.bean(ClusterMonitor.class).topicId().equals(old));
        send("anew");

        awaitTaken("anew");
        assertThat(gaps().subList(2, gaps().size()))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 6)
                        .mapToObj(
                                partition -> new KafkaGapFound(Topics.EVENTS, partition, partition == 0 ? 78 : 0, null))
                        .toList());
    }

    private static void send(String round) {
        try (var table = kafka.producer(Map.of())) {
            Hands.lines(Hands.round(round).events())
                    .lines()
                    .forEach(line -> table.send(new ProducerRecord<>(Topics.EVENTS, 0, round, line)));
        }
    }

    /** Moves the partition's start, as retention does. */
    private static void deleteBefore(long offset) throws Exception {
        admin.deleteRecords(Map.of(PARTITION, RecordsToDelete.beforeOffset(offset)))
                .all()
                .get();
    }

    private static boolean groupIsEmpty() throws Exception {
        return admin.describeConsumerGroups(List.of("pitledger"))
                .all()
                .get()
                .get("pitledger")
                .members()
                .isEmpty();
    }

    private static void awaitTaken(String round) {
        soon().until(() -> ledger.bean(Log.class).stream(round).size() == 13 && kafka.isTaken());
        ledger.awaitCurrent();
    }

    private static List<Fact> gaps() {
        return ledger.bean(Log.class).stream(LogFact.STREAM).stream()
                .map(entry -> entry.event().fact())
                .toList();
    }

    private static Reply health(String group) {
        return ledger.owner().unchecked("GET", "/actuator/health" + group, null, null);
    }
}
