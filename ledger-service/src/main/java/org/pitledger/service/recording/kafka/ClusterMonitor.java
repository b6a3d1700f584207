package org.pitledger.service.recording.kafka;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Creates the topics that are missing, and asks the brokers for the lag, which a stuck consumer could not report. */
@Component
@ConditionalOnKafka
class ClusterMonitor extends BackgroundWorker {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterMonitor.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(5);

    private final KafkaSettings settings;
    private final Clock clock;
    private Map<Unread, Instant> firstSeen = Map.of();
    private volatile @Nullable Uuid topicId;
    private volatile double lag = Double.NaN;
    private volatile double stuckSeconds = Double.NaN;

    ClusterMonitor(Environment settings, Clock clock) {
        super("Reaching Kafka and its topics");
        this.settings = KafkaSettings.of(settings);
        this.clock = clock;
    }

    /** The records on the events topic that no node has dealt with; not a number while Kafka does not answer. */
    double lag() {
        return lag;
    }

    /** The longest that one record has been next in its partition. A few records that never move make little lag. */
    double stuckSeconds() {
        return stuckSeconds;
    }

    boolean isReachable() {
        return !Double.isNaN(lag);
    }

    /** Of the events topic, as last seen. */
    Optional<Uuid> topicId() {
        return Optional.ofNullable(topicId);
    }

    @Override
    protected void work() throws InterruptedException {
        try (var cluster = new ClusterAdmin(settings)) {
            Topics.ALL.forEach(cluster::createIfMissing);
            cluster.eventsConfig().map(TopicRetention::risksIn).ifPresent(ClusterMonitor::warnOf);
            while (isRunning()) {
                measure(cluster);
                succeeded();
                pause(POLL_INTERVAL);
            }
        } finally {
            lag = Double.NaN;
            stuckSeconds = Double.NaN;
        }
    }

    private static void warnOf(List<String> risks) {
        if (!risks.isEmpty()) {
            LOG.warn(
                    "Kafka may delete events before the ledger has read them: {} has {}. See docs/kafka.md.",
                    Topics.EVENTS,
                    String.join(" and ", risks));
        }
    }

    private void measure(ClusterAdmin cluster) {
        TopicDescription topic = cluster.eventsTopic();
        topicId = topic.topicId();
        List<PartitionOffsets> partitions = cluster.offsets(topic.partitions().stream()
                .map(partition -> new TopicPartition(Topics.EVENTS, partition.partition()))
                .toList());
        Instant now = clock.instant();
        Map<Unread, Instant> waiting = new HashMap<>();
        partitions.stream()
                .filter(offsets -> offsets.lag() > 0)
                .map(offsets -> new Unread(offsets.partition(), offsets.firstUnread()))
                .forEach(record -> waiting.put(record, firstSeen.getOrDefault(record, now)));
        firstSeen = waiting;
        Instant oldest =
                waiting.values().stream().min(Comparator.naturalOrder()).orElse(now);
        stuckSeconds = (double) Duration.between(oldest, now).toSeconds();
        lag = (double) partitions.stream().mapToLong(PartitionOffsets::lag).sum();
    }

    private record Unread(TopicPartition partition, long offset) {}
}
