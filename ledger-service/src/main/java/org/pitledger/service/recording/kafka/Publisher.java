package org.pitledger.service.recording.kafka;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.LogGrowth;
import org.pitledger.service.platform.nodes.Duties;
import org.pitledger.service.platform.nodes.Worker;
import org.pitledger.service.recording.kafka.Bookmark.Hold;
import org.pitledger.service.recording.kafka.Bookmark.Position;
import org.pitledger.service.recording.livecards.Secrecy;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Follows the log on one node at a time, and moves its bookmark only past what Kafka has confirmed. */
@Component
@WhenKafkaIsOn
class Publisher extends Worker {
    private static final String DUTY = "kafka publishing";
    private static final int PAGE = 2_000;
    private static final Duration IDLE = Duration.ofMillis(500);

    private final KafkaSettings settings;
    private final Duties duties;
    private final Log log;
    private final LogGrowth growth;
    private final Secrecy secrecy;
    private final Rulings rulings;
    private final Bookmark bookmark;
    private final Clock clock;

    Publisher(
            Environment settings,
            Duties duties,
            Log log,
            LogGrowth growth,
            Secrecy secrecy,
            Rulings rulings,
            Bookmark bookmark,
            Clock clock) {
        super("Publishing to Kafka");
        this.settings = KafkaSettings.of(settings);
        this.duties = duties;
        this.log = log;
        this.growth = growth;
        this.secrecy = secrecy;
        this.rulings = rulings;
        this.bookmark = bookmark;
        this.clock = clock;
        duties.offer(DUTY);
    }

    @Override
    protected void work() throws InterruptedException {
        if (!duties.isMine(DUTY)) {
            wentWell();
            rest(IDLE);
            return;
        }
        try (var courier = new Courier(settings)) {
            while (isRunning() && duties.isMine(DUTY)) {
                publishNextPage(courier);
                wentWell();
            }
        }
    }

    private void publishNextPage(Courier courier) throws InterruptedException {
        Position from = bookmark.position();
        long known = Math.max(from.nextIndex(), growth.knownSize());
        List<LogLeaf> page = LogLeaf.of(log.sealedLeaves(from.nextIndex(), PAGE));
        List<LogLeaf> reopened = bookmark.heldAndDue(from, streams(page), clock.instant());
        if (page.isEmpty() && reopened.isEmpty()) {
            growth.awaitBeyond(known, IDLE);
            return;
        }
        List<LogLeaf> leaves = Stream.concat(reopened.stream(), page.stream()).toList();
        Map<Long, Instant> secret =
                secrecy.among(leaves.stream().map(LogLeaf::entry).toList());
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
        records.addAll(rulings.causedBy(page));
        courier.deliver(records);
        bookmark.move(from, page.size(), streams(reopened), holds.values());
    }

    private static Set<String> streams(List<LogLeaf> leaves) {
        return leaves.stream().map(LogLeaf::stream).collect(Collectors.toSet());
    }
}
