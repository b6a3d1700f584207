package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a topic from its start, as another department's system would. */
public final class TopicReader implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(4);

    private final Consumer<String, String> consumer;
    private final List<Message> messages = new ArrayList<>();

    TopicReader(String broker, String topic) {
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", broker, "auto.offset.reset", "earliest", "allow.auto.create.topics", false),
                new StringDeserializer(),
                new StringDeserializer());
        await().atMost(TIMEOUT).until(() -> !consumer.partitionsFor(topic).isEmpty());
        consumer.assign(consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList());
    }

    /** All that the topic holds now. */
    public List<Message> all() {
        consumer.endOffsets(consumer.assignment(), TIMEOUT).forEach((partition, end) -> {
            while (consumer.position(partition, TIMEOUT) < end) {
                consumer.poll(Duration.ofMillis(100)).forEach(record -> messages.add(Message.of(record)));
            }
        });
        return List.copyOf(messages);
    }

    public List<Message> of(String key) {
        return matching(message -> key.equals(message.key()));
    }

    /** Waits until there are at least so many with this key. */
    public List<Message> awaitOf(String key, int count) {
        return await().atMost(TIMEOUT).until(() -> of(key), found -> found.size() >= count);
    }

    public List<Message> matching(Predicate<Message> wanted) {
        return all().stream().filter(wanted).toList();
    }

    @Override
    public void close() {
        consumer.close();
    }

    public record Message(String key, String value, Map<String, String> headers) {
        static Message of(ConsumerRecord<String, String> record) {
            Map<String, String> headers = new HashMap<>();
            record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
            return new Message(record.key(), record.value(), headers);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(value);
        }

        public String header(String name) {
            return headers.get(name);
        }
    }
}
