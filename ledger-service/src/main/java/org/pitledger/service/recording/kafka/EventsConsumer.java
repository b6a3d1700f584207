package org.pitledger.service.recording.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Consumes this node's share of the incoming partitions, at least once. An offset is committed only when its record is
 * in the database or on the refused topic; a record that is redelivered is at worst a duplicate.
 */
@Component
@ConditionalOnKafka
class EventsConsumer extends BackgroundWorker {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(3);

    private final KafkaSettings settings;
    private final KafkaIngest ingest;

    EventsConsumer(Environment settings, KafkaIngest ingest) {
        super("Taking events from Kafka");
        this.settings = KafkaSettings.of(settings);
        this.ingest = ingest;
    }

    @Override
    protected void work() throws InterruptedException {
        Consumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings.consumer(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        try (var ordered = new OrderedProducer(settings)) {
            consumer.subscribe(List.of(Topics.EVENTS));
            while (isRunning()) {
                take(consumer, ordered);
            }
        } finally {
            consumer.close(CloseOptions.timeout(CLOSE_TIMEOUT));
        }
    }

    private void take(Consumer<byte[], byte[]> consumer, OrderedProducer ordered) throws InterruptedException {
        ConsumerRecords<byte[], byte[]> batch = consumer.poll(POLL);
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        batch.forEach(records::add);
        List<ProducerRecord<byte[], byte[]>> refused;
        try {
            refused = ingest.record(records);
        } catch (RuntimeException databaseDown) {
            // Seeking back and polling on keeps this node in its group for as long as the outage lasts.
            for (var partition : batch.partitions()) {
                consumer.seek(partition, batch.records(partition).get(0).offset());
            }
            failed(databaseDown);
            return;
        }
        ordered.deliver(refused);
        if (!batch.nextOffsets().isEmpty()) {
            commit(consumer, batch);
        } else if (!consumer.assignment().isEmpty()) {
            succeeded();
        }
    }

    private void commit(Consumer<byte[], byte[]> consumer, ConsumerRecords<byte[], byte[]> batch) {
        try {
            consumer.commitSync(batch.nextOffsets(), TIMEOUT);
        } catch (CommitFailedException | RebalanceInProgressException rebalancing) {
            // A rebalance: the partitions' next owner reads the batch again.
            return;
        }
        succeeded();
    }
}
