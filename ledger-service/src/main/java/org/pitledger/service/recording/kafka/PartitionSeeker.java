package org.pitledger.service.recording.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.pitledger.service.recording.kafka.IncomingOffsets.Stored;

/** Keeps one consumer's positions. Kafka's own reset would skip deleted records without a word, so it is turned off. */
final class PartitionSeeker implements ConsumerRebalanceListener {
    private static final Duration COMMIT_TIMEOUT = Duration.ofSeconds(20);

    private final Consumer<?, ?> consumer;
    private final ClusterAdmin cluster;
    private final IncomingOffsets offsets;
    private final Uuid topicId;

    PartitionSeeker(Consumer<?, ?> consumer, ClusterAdmin cluster, IncomingOffsets offsets) {
        this.consumer = consumer;
        this.cluster = cluster;
        this.offsets = offsets;
        this.topicId = cluster.eventsTopic().topicId();
    }

    /** Throws where the topic has been made again, since a new consumer must then begin. */
    void requireSameTopic() {
        if (!cluster.eventsTopic().topicId().equals(topicId)) {
            throw new KafkaException(Topics.EVENTS + " was deleted and made again.");
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        if (!partitions.isEmpty()) {
            resume(partitions, Map.of());
        }
    }

    /** Each batch was committed before the poll that revokes. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {}

    /** Takes the positions that the brokers no longer have. */
    void recoverFrom(Map<TopicPartition, Long> outOfRange) {
        resume(outOfRange.keySet(), outOfRange);
    }

    /** For a batch that is stored or refused. False where the partitions are moving to another node. */
    boolean advance(Map<TopicPartition, OffsetAndMetadata> next) {
        offsets.advance(topicId, next);
        return commit(next);
    }

    private void resume(Collection<TopicPartition> partitions, Map<TopicPartition, Long> outOfRange) {
        // Before the brokers' ends, which then cannot be behind it.
        Map<Integer, Stored> stored = offsets.stored();
        var found = cluster.offsets(partitions);
        requireSameTopic();
        Map<TopicPartition, OffsetAndMetadata> positions = new HashMap<>();
        for (PartitionOffsets now : found) {
            Stored from = stored.get(now.partition().partition());
            boolean otherTopic = from != null && !from.topicId().equals(topicId.toString());
            // Out of range and yet not too old: the partition was cut short, and may have grown again since.
            boolean truncated = outOfRange.getOrDefault(now.partition(), -1L) >= now.start();
            var point = ResumePoint.of(now, from == null ? null : from.nextOffset(), otherTopic || truncated);
            offsets.resume(topicId, now.partition().partition(), from, point);
            consumer.seek(now.partition(), point.seekTo());
            positions.put(now.partition(), new OffsetAndMetadata(point.seekTo()));
        }
        // The lag goes by the group's offsets.
        commit(positions);
    }

    private boolean commit(Map<TopicPartition, OffsetAndMetadata> positions) {
        try {
            consumer.commitSync(positions, COMMIT_TIMEOUT);
            return true;
        } catch (CommitFailedException | RebalanceInProgressException rebalancing) {
            // The partitions' next owner reads the batch again.
            return false;
        }
    }
}
