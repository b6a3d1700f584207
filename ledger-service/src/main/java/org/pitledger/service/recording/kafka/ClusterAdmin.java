package org.pitledger.service.recording.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;

/** Asks the brokers about topics and offsets. Like Kafka's consumer, it blocks and throws {@link KafkaException}. */
final class ClusterAdmin implements AutoCloseable {
    private static final int PARTITIONS = 6;
    private static final int TIMEOUT_MILLIS = 15_000;

    private final Admin admin;
    private final String group;

    ClusterAdmin(KafkaSettings settings) {
        Map<String, Object> config = settings.admin();
        config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        this.admin = Admin.create(config);
        this.group = settings.group();
    }

    /** Asks first, since a cluster that forbids clients to create topics would refuse even for one it has. */
    void createIfMissing(String name) {
        if (await(admin.listTopics().names()).contains(name)) {
            return;
        }
        var topic = new NewTopic(name, Optional.of(PARTITIONS), Optional.empty()).configs(TopicRetention.of(name));
        try {
            await(admin.createTopics(List.of(topic)).all());
        } catch (TopicExistsException byAnotherNode) {
            return;
        }
    }

    /** Empty where the service may not read the topic's settings. */
    Optional<Config> eventsConfig() {
        var topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.EVENTS);
        try {
            return Optional.ofNullable(
                    await(admin.describeConfigs(List.of(topic)).all()).get(topic));
        } catch (AuthorizationException notAllowed) {
            return Optional.empty();
        }
    }

    TopicDescription eventsTopic() {
        return requireNonNull(await(admin.describeTopics(List.of(Topics.EVENTS)).allTopicNames())
                .get(Topics.EVENTS));
    }

    List<PartitionOffsets> offsets(Collection<TopicPartition> partitions) {
        // Before the ends, which then cannot be behind it.
        var committed = await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> starts = listOffsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = listOffsets(partitions, OffsetSpec.latest());
        return partitions.stream()
                .map(partition -> {
                    var taken = committed.get(partition);
                    return new PartitionOffsets(
                            partition,
                            requireNonNull(starts.get(partition)),
                            requireNonNull(ends.get(partition)),
                            taken == null ? null : taken.offset());
                })
                .toList();
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    /** The end for a reader of committed records stops at an open transaction, and would hide all that waits behind it. */
    private Map<TopicPartition, Long> listOffsets(Collection<TopicPartition> partitions, OffsetSpec which) {
        var asked = partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin.listOffsets(asked, new ListOffsetsOptions(IsolationLevel.READ_UNCOMMITTED))
                        .all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    private static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
