package org.pitledger.service.recording.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Creates the topics that are missing, and asks the brokers for the lag, which a stuck consumer could not report. */
@Component
@ConditionalOnKafka
class ClusterMonitor extends BackgroundWorker {
    private static final int PARTITIONS = 6;
    private static final int TIMEOUT_MILLIS = 15_000;
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(5);

    private final KafkaSettings settings;
    private volatile double lag = Double.NaN;

    ClusterMonitor(Environment settings) {
        super("Reaching Kafka and its topics");
        this.settings = KafkaSettings.of(settings);
    }

    /** The records on the events topic that no node has dealt with; not a number while Kafka does not answer. */
    double lag() {
        return lag;
    }

    boolean isReachable() {
        return !Double.isNaN(lag);
    }

    @Override
    protected void work() throws ExecutionException, InterruptedException {
        Map<String, Object> withTimeouts = settings.admin();
        withTimeouts.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        withTimeouts.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        Admin admin = Admin.create(withTimeouts);
        try {
            createMissingTopics(admin);
            while (isRunning()) {
                lag = (double) measureLag(admin);
                succeeded();
                pause(POLL_INTERVAL);
            }
        } finally {
            lag = Double.NaN;
            admin.close(Duration.ZERO);
        }
    }

    /** Asks first, since a cluster that forbids clients to create topics would refuse even for one it has. */
    private static void createMissingTopics(Admin admin) throws ExecutionException, InterruptedException {
        Set<String> present = admin.listTopics().names().get();
        for (String name : Topics.ALL) {
            try {
                if (!present.contains(name)) {
                    var topic = new NewTopic(name, Optional.of(PARTITIONS), Optional.empty());
                    admin.createTopics(List.of(topic)).all().get();
                }
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    private long measureLag(Admin admin) throws ExecutionException, InterruptedException {
        List<TopicPartition> partitions =
                admin.describeTopics(List.of(Topics.EVENTS)).allTopicNames().get().values().stream()
                        .flatMap(topic -> topic.partitions().stream())
                        .map(partition -> new TopicPartition(Topics.EVENTS, partition.partition()))
                        .toList();
        Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(settings.group())
                .partitionsToOffsetAndMetadata()
                .get();
        ListOffsetsResult starts = offsets(admin, partitions, OffsetSpec.earliest());
        ListOffsetsResult ends = offsets(admin, partitions, OffsetSpec.latest());
        long waiting = 0;
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata taken = committed.get(partition);
            long start = starts.partitionResult(partition).get().offset();
            long end = ends.partitionResult(partition).get().offset();
            waiting += Math.max(0, end - Math.max(start, taken == null ? 0 : taken.offset()));
        }
        return waiting;
    }

    private static ListOffsetsResult offsets(Admin admin, List<TopicPartition> partitions, OffsetSpec which) {
        return admin.listOffsets(
                partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which)),
                new ListOffsetsOptions(IsolationLevel.READ_COMMITTED));
    }
}
