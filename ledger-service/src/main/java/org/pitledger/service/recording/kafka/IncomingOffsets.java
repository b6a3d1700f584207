package org.pitledger.service.recording.kafka;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.ActivityLog;
import org.pitledger.service.log.Commands;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The ledger's own record of how far it has read the events topic. No offset is passed without being accounted for. */
@Repository
@ConditionalOnKafka
class IncomingOffsets {
    private final JdbcClient database;
    private final Commands commands;
    private final ActivityLog activity;

    IncomingOffsets(JdbcClient database, Commands commands, ActivityLog activity) {
        this.database = database;
        this.commands = commands;
        this.activity = activity;
    }

    /** By partition. */
    Map<Integer, Stored> stored() {
        return database
                .sql("SELECT partition, topic_id, next_offset FROM kafka_incoming_offset")
                .query(Stored.class)
                .list()
                .stream()
                .collect(Collectors.toMap(Stored::partition, row -> row));
    }

    /** Appends the gaps and moves past them in one transaction, so that each is recorded once. */
    void resume(Uuid topicId, int partition, @Nullable Stored from, ResumePoint point) {
        var to = new Stored(partition, topicId.toString(), point.readUpTo());
        if (to.equals(from) && point.gaps().isEmpty()) {
            return;
        }
        commands.exclusively(() -> {
            if (!Objects.equals(stored().get(partition), from)) {
                throw new IllegalStateException("Another node is still reading partition " + partition + ".");
            }
            point.gaps().forEach(activity::foundGap);
            return database.sql("""
                            INSERT INTO kafka_incoming_offset VALUES (:partition, :topicId, :nextOffset)
                            ON CONFLICT (partition) DO UPDATE SET topic_id = :topicId, next_offset = :nextOffset""").paramSource(to).update();
        });
    }

    /** Never moves back, be it for records delivered again or for a node that was taken for dead. */
    void advance(Uuid topicId, Map<TopicPartition, OffsetAndMetadata> next) {
        database.sql("""
                        UPDATE kafka_incoming_offset SET next_offset = reached
                        FROM unnest(?, ?) AS batch (number, reached)
                        WHERE partition = number AND topic_id = ? AND next_offset < reached""")
                .param(next.keySet().stream()
                        .mapToInt(TopicPartition::partition)
                        .toArray())
                .param(next.values().stream()
                        .mapToLong(OffsetAndMetadata::offset)
                        .toArray())
                .param(topicId.toString())
                .update();
    }

    record Stored(int partition, String topicId, long nextOffset) {}
}
