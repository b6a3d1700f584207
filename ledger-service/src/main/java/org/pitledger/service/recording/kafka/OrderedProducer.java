package org.pitledger.service.recording.kafka;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Delivers records in order. After one failure it is unusable, so that no later record can pass the failed one. */
public final class OrderedProducer implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final KafkaSettings settings;
    private final Producer<byte[], byte[]> producer;
    private final Set<String> knownTopics = new HashSet<>();

    public OrderedProducer(KafkaSettings settings) {
        this.settings = settings;
        this.producer = new KafkaProducer<>(settings.producer(), new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** Returns once the brokers have them all. After a {@link KafkaException}, they may have the first few of each key. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback gets each failure.
    public void deliver(List<ProducerRecord<byte[], byte[]>> records) throws InterruptedException {
        if (records.isEmpty()) {
            return;
        }
        records.forEach(record -> createIfMissing(record.topic()));
        var delivered = new CompletableFuture<Boolean>();
        var outstanding = new AtomicInteger(records.size());
        for (int i = 0; i < records.size() && !delivered.isDone(); i++) {
            producer.send(records.get(i), (place, failure) -> {
                if (failure != null) {
                    if (delivered.completeExceptionally(failure)) {
                        close();
                    }
                } else if (outstanding.decrementAndGet() == 0) {
                    delivered.complete(true);
                }
            });
        }
        try {
            delivered.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new KafkaException(e);
        } catch (TimeoutException e) {
            close();
            throw new KafkaException("Kafka confirmed no delivery in %d seconds.".formatted(TIMEOUT.toSeconds()));
        }
    }

    /** Drops whatever is still unsent. */
    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }

    /** A send to a missing topic would have a broker that creates topics make it, with the broker's own defaults. */
    private void createIfMissing(String topic) {
        if (!knownTopics.contains(topic)) {
            try (var cluster = new ClusterAdmin(settings)) {
                cluster.createIfMissing(topic);
            }
            knownTopics.add(topic);
        }
    }
}
