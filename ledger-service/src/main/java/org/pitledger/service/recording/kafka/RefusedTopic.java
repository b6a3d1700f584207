package org.pitledger.service.recording.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** Reads the refused topic for whoever repairs a stream. It joins no group and moves no offset. */
public final class RefusedTopic {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private RefusedTopic() {}

    /** Gives each refusal that Kafka still keeps once, in order for each key, or throws a {@link KafkaException}. */
    public static void read(KafkaSettings settings, Consumer<Refused> reader) {
        Map<String, Object> alone = settings.consumer();
        alone.remove(ConsumerConfig.GROUP_ID_CONFIG);
        alone.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        try (var consumer = new KafkaConsumer<>(alone, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(Topics.REFUSED, TIMEOUT).stream()
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            consumer.assign(partitions);
            Set<String> seen = new HashSet<>();
            for (var end : consumer.endOffsets(partitions, TIMEOUT).entrySet()) {
                while (consumer.position(end.getKey(), TIMEOUT) < end.getValue()) {
                    var records = consumer.poll(TIMEOUT);
                    if (records.nextOffsets().isEmpty()) {
                        throw new KafkaException("Kafka stopped answering.");
                    }
                    for (var record : records) {
                        Refused refused = refused(record);
                        if (seen.add(refused.origin())) {
                            reader.accept(refused);
                        }
                    }
                }
            }
        }
    }

    private static Refused refused(ConsumerRecord<byte[], byte[]> record) {
        return new Refused(
                text(record.key()),
                header(record, RefusedRecord.CODE),
                header(record, RefusedRecord.DETAIL),
                header(record, RefusedRecord.ORIGIN_PARTITION) + "@" + header(record, RefusedRecord.ORIGIN_OFFSET),
                text(record.value()));
    }

    private static String header(ConsumerRecord<?, ?> record, String name) {
        Header header = record.headers().lastHeader(name);
        return text(header == null ? null : header.value());
    }

    private static String text(byte @Nullable [] bytes) {
        return bytes == null ? "" : new String(bytes, UTF_8);
    }

    /** A refused record, whose {@code origin} is its partition and offset on the events topic. */
    public record Refused(String key, String code, String detail, String origin, String value) {}
}
