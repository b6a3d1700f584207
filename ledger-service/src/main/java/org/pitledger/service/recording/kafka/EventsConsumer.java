package org.pitledger.service.recording.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.Uuid;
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
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(3);

    private final KafkaSettings settings;
    private final KafkaIngest ingest;
    private final IncomingOffsets offsets;
    private final ClusterMonitor monitor;

    EventsConsumer(Environment settings, KafkaIngest ingest, IncomingOffsets offsets, ClusterMonitor monitor) {
        super("Taking events from Kafka");
        this.settings = KafkaSettings.of(settings);
        this.ingest = ingest;
        this.offsets = offsets;
        this.monitor = monitor;
    }

    @Override
    protected void work() throws InterruptedException {
        Consumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings.consumer(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        try (var cluster = new ClusterAdmin(settings);
                var ordered = new OrderedProducer(settings)) {
            cluster.createIfMissing(Topics.EVENTS);
            Optional<Uuid> seen = monitor.topicId();
            var seeker = new PartitionSeeker(consumer, cluster, offsets);
            consumer.subscribe(List.of(Topics.EVENTS), seeker);
            while (isRunning()) {
                // The consumer itself would go on in a new topic from its position in the old one.
                if (!seen.equals(monitor.topicId())) {
                    seen = monitor.topicId();
                    seeker.requireSameTopic();
                }
                try {
                    take(consumer, seeker, ordered);
                } catch (OffsetOutOfRangeException gone) {
                    seeker.recoverFrom(gone.offsetOutOfRangePartitions());
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(CLOSE_TIMEOUT));
        }
    }

    private void take(Consumer<byte[], byte[]> consumer, PartitionSeeker seeker, OrderedProducer ordered)
            throws InterruptedException {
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
        var next = batch.nextOffsets();
        if (next.isEmpty() ? !consumer.assignment().isEmpty() : seeker.advance(next)) {
            succeeded();
        }
    }
}
