package org.pitledger.service.recording.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitledger.schemas.events.LogFact.KafkaGapFound;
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
    private final RecentGaps recent;

    KafkaHealth(
            MeterRegistry registry,
            ClusterMonitor watch,
            EventsConsumer in,
            LogPublisher out,
            PublishedPosition position,
            RecentGaps recent) {
        this.recent = recent;
        this.workers = Map.of("cluster", watch, "in", in, "out", out);
        Gauge.builder("pitledger.kafka.reachable", () -> watch.isReachable() ? 1 : 0)
                .description("1 while the brokers answer this node")
                .register(registry);
        Gauge.builder("pitledger.kafka.in.lag.records", watch::lag)
                .description("Records on the events topic that are neither stored nor refused yet")
                .register(registry);
        Gauge.builder("pitledger.kafka.in.stuck.seconds", watch::stuckSeconds)
                .description("The longest that a partition has had records waiting and none taken")
                .register(registry);
        Gauge.builder("pitledger.kafka.recent.gaps", () -> recent.gaps().size())
                .description("Ranges of the events topic found lost in the last 24 hours")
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
        List<String> gaps = recent.gaps().stream().map(KafkaGapFound::inWords).toList();
        if (!gaps.isEmpty()) {
            errors.put("gaps", String.join(" ", gaps));
        }
        return (errors.isEmpty() ? Health.up() : Health.down().withDetails(errors)).build();
    }
}
