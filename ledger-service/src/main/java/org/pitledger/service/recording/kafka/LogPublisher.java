package org.pitledger.service.recording.kafka;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.LogGrowth;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.pitledger.service.platform.nodes.WorkAssignment;
import org.pitledger.service.recording.kafka.PublishedPosition.Hold;
import org.pitledger.service.recording.kafka.PublishedPosition.Position;
import org.pitledger.service.recording.livecards.LiveCardFilter;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Publishes the log from one node at a time, and moves its position only past what Kafka has acknowledged. */
@Component
@ConditionalOnKafka
class LogPublisher extends BackgroundWorker {
    private static final String TASK = "kafka publishing";
    private static final int PAGE = 2_000;
    private static final Duration IDLE = Duration.ofMillis(500);

    private final KafkaSettings settings;
    private final WorkAssignment assignment;
    private final Log log;
    private final LogGrowth growth;
    private final LiveCardFilter liveCards;
    private final VerdictChanges verdictChanges;
    private final PublishedPosition position;
    private final Clock clock;

    LogPublisher(
            Environment settings,
            WorkAssignment assignment,
            Log log,
            LogGrowth growth,
            LiveCardFilter liveCards,
            VerdictChanges verdictChanges,
            PublishedPosition position,
            Clock clock) {
        super("Publishing to Kafka");
        this.settings = KafkaSettings.of(settings);
        this.assignment = assignment;
        this.log = log;
        this.growth = growth;
        this.liveCards = liveCards;
        this.verdictChanges = verdictChanges;
        this.position = position;
        this.clock = clock;
        assignment.offer(TASK);
    }

    @Override
    protected void work() throws InterruptedException {
        if (!assignment.isMine(TASK)) {
            succeeded();
            pause(IDLE);
            return;
        }
        try (var ordered = new OrderedProducer(settings)) {
            while (isRunning() && assignment.isMine(TASK)) {
                publishNextPage(ordered);
                succeeded();
            }
        }
    }

    private void publishNextPage(OrderedProducer ordered) throws InterruptedException {
        Position from = position.position();
        long known = Math.max(from.nextIndex(), growth.knownSize());
        List<LogLeaf> next = LogLeaf.of(log.sealedLeaves(from.nextIndex(), PAGE));
        List<String> due = position.heldAndDue(streams(next), clock.instant());
        List<String> fitting = log.firstThatFit(due, from.nextIndex());
        // The page ends before any entry of a held round that must wait for a later page, to keep that round in order.
        Set<String> waiting = Set.copyOf(due.subList(fitting.size(), due.size()));
        List<LogLeaf> page = next.stream()
                .takeWhile(leaf -> !waiting.contains(leaf.stream()))
                .toList();
        List<LogLeaf> reopened = position.heldIn(fitting, from);
        if (page.isEmpty() && reopened.isEmpty()) {
            growth.awaitBeyond(known, IDLE);
            return;
        }
        List<LogLeaf> leaves = Stream.concat(reopened.stream(), page.stream()).toList();
        Map<Long, Instant> secret =
                liveCards.among(leaves.stream().map(LogLeaf::entry).toList());
        Map<String, Hold> holds = new HashMap<>();
        List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (LogLeaf leaf : leaves) {
            Instant until = secret.get(leaf.entry().index());
            if (until != null) {
                holds.putIfAbsent(
                        leaf.stream(),
                        new Hold(leaf.stream(), leaf.entry().event().seq(), until));
            }
            // What follows live cards waits behind them, to keep the round in order.
            if (!holds.containsKey(leaf.stream())) {
                records.add(CloudEvents.entry(leaf));
            }
        }
        records.addAll(verdictChanges.causedBy(page));
        ordered.deliver(records);
        position.move(from, page.size(), streams(reopened), holds.values());
    }

    private static List<String> streams(List<LogLeaf> leaves) {
        return leaves.stream().map(LogLeaf::stream).distinct().toList();
    }
}
