package org.pitledger.service.recording.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.TreeMap;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.pitledger.service.platform.storage.CachedReading;
import org.pitledger.service.recording.kafka.PublishedPosition.Backlog;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Shows how Kafka is doing, in meters and in health. It does not affect readiness: HTTP works without Kafka. */
@Component("kafka")
@ConditionalOnKafka
class KafkaHealth implements HealthIndicator {
    private final Map<String, BackgroundWorker> workers;

    KafkaHealth(
            MeterRegistry registry,
            ClusterMonitor watch,
            EventsConsumer in,
            LogPublisher out,
            PublishedPosition position) {
        this.workers = Map.of("cluster", watch, "in", in, "out", out);
        Gauge.builder("pitledger.kafka.reachable", () -> watch.isReachable() ? 1 : 0)
                .description("1 while the brokers answer this node")
                .register(registry);
        Gauge.builder("pitledger.kafka.in.lag.records", watch::lag)
                .description("Records on the events topic that are neither stored nor refused yet")
                .register(registry);
        var backlog = new CachedReading<>(position::backlog);
        backlog.gauge("pitledger.kafka.out.lag.entries", "Entries that publishing has yet to reach", Backlog::entries)
                .register(registry);
        backlog.gauge("pitledger.kafka.held.rounds", "Rounds held back for their live cards", Backlog::heldRounds)
                .register(registry);
    }

    @Override
    public Health health() {
        Map<String, String> errors = new TreeMap<>();
        workers.forEach((name, worker) -> worker.lastError().ifPresent(cause -> errors.put(name, cause)));
        return (errors.isEmpty() ? Health.up() : Health.down().withDetails(errors)).build();
    }
}
