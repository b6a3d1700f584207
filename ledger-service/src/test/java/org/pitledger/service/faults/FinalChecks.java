package org.pitledger.service.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LogFact;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.recording.kafka.Topics;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.PlainSums;
import org.pitledger.service.testing.ServiceProcess;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;
import org.pitledger.service.testing.TopicReader;
import org.pitledger.simulator.Floor;

/** What must hold once the faults are over. It goes by the database's rows and by what the clients were told. */
final class FinalChecks {
    private static final Duration TIMEOUT = Duration.ofMinutes(15);
    private static final int EXAMPLES = 5;

    private final Cluster cluster;
    private final Clients clients;
    private final List<Event> acknowledged;
    private final List<Row> rows;

    /** Waits until the ledger has caught up. */
    FinalChecks(Cluster cluster, Clients clients) {
        this.cluster = cluster;
        this.clients = clients;
        this.acknowledged = clients.acknowledged();
        clients.await("Kafka's events to be taken", () -> cluster.kafka().isTaken());
        for (ServiceProcess node : cluster.nodes()) {
            clients.await(
                    "the projections",
                    () -> node.owner().get("/status").json().path("behind").asLong(-1) == 0);
        }
        this.rows = cluster.database()
                .sql("SELECT index, entry FROM log_entry ORDER BY index")
                .query((row, number) -> new Row(row.getLong(1), row.getBytes(2)))
                .list();
    }

    void hold() throws IOException {
        List<Entry> sent = rows.stream()
                .map(Row::entry)
                .filter(entry -> !entry.event().stream().startsWith("_"))
                .toList();
        everyAcknowledgedEventIsThereOnceAndNoOther(
                sent.stream().map(Entry::event).toList());
        noRequestWasStoredInParts(sent.stream().collect(toMap(Entry::event, entry -> entry)));
        positionsAreDense();
        assertThat(rows.stream().map(row -> row.entry().event().fact())).noneMatch(LogFact.class::isInstance);
        var model = new PlainSums(acknowledged, Floor.ZONE);
        cluster.nodes().forEach(node -> model.assertEqualReportsOf(node.owner()));
        theAuditIsCleanAgainstEveryCheckpoint();
        kafkaHasEveryEntryAndRefusedNothing();
        cluster.nodes().forEach(FinalChecks::noFailureLeakedCardsIntoItsLog);
    }

    private void everyAcknowledgedEventIsThereOnceAndNoOther(List<Event> stored) {
        assertThat(someOf(acknowledged, stored)).as("acknowledged, and lost").isEmpty();
        assertThat(someOf(stored, acknowledged))
                .as("stored, and never acknowledged")
                .isEmpty();
        assertThat(stored.size()).as("events stored").isEqualTo(acknowledged.size());
    }

    /** A retry would have made a half-stored request whole, but not in one run of entries with one time. */
    private void noRequestWasStoredInParts(Map<Event, Entry> entries) {
        for (List<Event> request : clients.acknowledgedRequests()) {
            Entry first = entries.get(request.get(0));
            for (int i = 1; i < request.size(); i++) {
                Entry entry = entries.get(request.get(i));
                assertThat(List.of(entry.index(), entry.recordedAt()))
                        .as("the place and time of event %d of the request at entry %d", i, first.index())
                        .isEqualTo(List.of(first.index() + i, first.recordedAt()));
            }
        }
    }

    private void positionsAreDense() {
        assertThat(IntStream.range(0, rows.size())
                        .filter(i ->
                                rows.get(i).index() != i || rows.get(i).entry().index() != i)
                        .findFirst())
                .as("the first entry that is out of place")
                .isEmpty();
        assertThat(owner().get("/status").ok().path("events").asInt()).isEqualTo(rows.size());
    }

    private void theAuditIsCleanAgainstEveryCheckpoint() throws IOException {
        Path kept = TestPostgres.newFolder();
        List<String> words =
                new ArrayList<>(List.of("audit", "--server=" + owner().address(), "--key=" + cluster.key()));
        assertThat(clients.checkpoints()).hasSizeGreaterThan(1);
        for (String checkpoint : clients.checkpoints()) {
            words.add("--since=" + Files.writeString(kept.resolve(words.size() + ".checkpoint"), checkpoint));
        }
        ToolRun audit = ToolRun.of(Map.of("PITLEDGER_TOKEN", owner().token()), words.toArray(String[]::new));
        // Status 1 is for the simulated dealers' errors.
        assertThat(audit.status()).as(audit::toString).isIn(0, 1);
    }

    private void kafkaHasEveryEntryAndRefusedNothing() {
        List<String> log =
                rows.stream().map(row -> new String(row.leaf(), UTF_8)).toList();
        try (TopicReader entries = cluster.kafka().read(Topics.ENTRIES);
                TopicReader refused = cluster.kafka().read(Topics.REFUSED)) {
            await().atMost(TIMEOUT).pollInterval(Duration.ofMillis(500)).untilAsserted(() -> {
                List<String> published =
                        entries.all().stream().map(TopicReader.Message::value).toList();
                assertThat(someOf(log, published)).as("never published").isEmpty();
                assertThat(someOf(published, log))
                        .as("published, and not in the log")
                        .isEmpty();
            });
            assertThat(refused.all()).isEmpty();
        }
    }

    /** The driver would quote an entry's bytes in hexadecimal. */
    private static void noFailureLeakedCardsIntoItsLog(ServiceProcess node) {
        String dealt = "CardsDealt";
        String inHex = HexFormat.of().formatHex(dealt.getBytes(UTF_8));
        assertThat(node.log().lines())
                .noneMatch(line ->
                        line.contains(dealt) || line.toLowerCase(Locale.ROOT).contains(inHex));
    }

    private Api owner() {
        return cluster.nodes().get(0).owner();
    }

    private static <T> List<T> someOf(List<T> these, Collection<T> missingFrom) {
        Set<T> present = new HashSet<>(missingFrom);
        return these.stream()
                .filter(one -> !present.contains(one))
                .limit(EXAMPLES)
                .toList();
    }

    private record Row(long index, byte[] leaf, Entry entry) {
        Row(long index, byte[] leaf) {
            this(index, leaf, EntryReader.read(leaf));
        }
    }
}
