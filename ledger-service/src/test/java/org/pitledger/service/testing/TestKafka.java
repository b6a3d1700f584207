package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventWriter;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Ports;
import org.pitledger.service.recording.kafka.LocalBroker;
import org.pitledger.service.recording.kafka.Topics;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.testcontainers.kafka.KafkaContainer;

/** A real Kafka broker that keeps its address and its topics when killed: in a container where Docker answers, else local. */
public final class TestKafka implements AutoCloseable {
    static {
        // Until a ledger in this process sets logging up, each client would list all its settings.
        LoggingSystem.get(TestKafka.class.getClassLoader()).setLogLevel("org.apache.kafka", LogLevel.ERROR);
    }

    private final int port = Ports.freeOnLoopback();
    private final Server server = TestPostgres.hasDocker() ? new InContainer(port) : new Local(port);
    private final Producer<String, String> producer;

    public TestKafka() {
        server.start();
        producer = producer(Map.of());
    }

    public String address() {
        return server.address();
    }

    /** Sends each event as a table system would, and keeps trying while the broker is down. */
    public void send(List<Event> events) {
        events.forEach(event -> send(event.stream(), new String(EventWriter.write(event), UTF_8)));
    }

    public void send(String key, String value) {
        producer.send(new ProducerRecord<>(Topics.EVENTS, key, value));
    }

    public void flush() {
        producer.flush();
    }

    public Producer<String, String> producer(Map<String, Object> more) {
        var settings = new HashMap<>(more);
        settings.put("bootstrap.servers", address());
        settings.put("max.in.flight.requests.per.connection", 1);
        settings.put("delivery.timeout.ms", 600_000);
        settings.put("max.block.ms", 600_000);
        return new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    public Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", address()));
    }

    public TopicReader read(String topic) {
        return new TopicReader(address(), topic);
    }

    /** Whether the ledger's group has committed its way to the end of the incoming topic. */
    public boolean isTaken() {
        var settings = Map.<String, Object>of(
                "bootstrap.servers", address(), "group.id", "pitledger", "enable.auto.commit", false);
        try (var onlooker = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            Set<TopicPartition> partitions = onlooker.partitionsFor(Topics.EVENTS).stream()
                    .map(partition -> new TopicPartition(Topics.EVENTS, partition.partition()))
                    .collect(Collectors.toSet());
            Map<TopicPartition, OffsetAndMetadata> taken = onlooker.committed(partitions);
            return onlooker.endOffsets(partitions).entrySet().stream().allMatch(end -> {
                OffsetAndMetadata committed = taken.get(end.getKey());
                return end.getValue() == (committed == null ? 0 : committed.offset());
            });
        }
    }

    public void kill() {
        server.kill();
    }

    public void stall(Duration time) {
        server.stall(time);
    }

    public void startAgain() {
        server.start();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        server.discard();
    }

    private interface Server {
        void start();

        String address();

        void kill();

        void stall(Duration time);

        void discard();
    }

    private static final class Local implements Server {
        private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());
        private final int port;
        private LocalBroker broker;

        Local(int port) {
            this.port = port;
        }

        @Override
        public void start() {
            broker = LocalBroker.start(folder, port);
        }

        @Override
        public String address() {
            return broker.address();
        }

        @Override
        public void kill() {
            broker.process().destroyForcibly();
            broker.process().onExit().join();
        }

        @Override
        public void stall(Duration time) {
            Stall.of(broker.process(), time);
        }

        @Override
        public void discard() {
            kill();
        }
    }

    private static final class InContainer implements Server {
        private final KafkaContainer container = new KafkaContainer("apache/kafka:4.1.0");
        private String address;

        InContainer(int port) {
            // Docker would choose another port at each start.
            container.setPortBindings(List.of(port + ":9092"));
        }

        @Override
        public void start() {
            if (address == null) {
                container.start();
                address = container.getBootstrapServers();
            } else {
                container
                        .getDockerClient()
                        .startContainerCmd(container.getContainerId())
                        .exec();
            }
        }

        @Override
        public String address() {
            return address;
        }

        @Override
        public void kill() {
            container
                    .getDockerClient()
                    .killContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void stall(Duration time) {
            var docker = container.getDockerClient();
            String id = container.getContainerId();
            Stall.between(docker.pauseContainerCmd(id)::exec, time, docker.unpauseContainerCmd(id)::exec);
        }

        @Override
        public void discard() {
            container.stop();
        }
    }
}
