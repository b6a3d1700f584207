package org.pitledger.service.recording;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.pitledger.schemas.events.Refusal;
import org.springframework.stereotype.Component;

/** Counts what this node accepts and refuses. Every counter starts at 0, or an alert would miss its first rise. */
@Component
public class AppendMeters {
    private final MeterRegistry registry;
    private final Timer latency;
    private final Counter accepted;
    private final Counter duplicates;

    AppendMeters(MeterRegistry registry) {
        this.registry = registry;
        this.latency = Timer.builder("pitledger.append")
                .description("From handing a request or a Kafka batch to the appender until it is answered")
                .serviceLevelObjectives(LongStream.of(2, 5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 10_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
        this.accepted = events("accepted");
        this.duplicates = events("duplicate");
        Arrays.stream(Refusal.Code.values()).forEach(this::refusals);
    }

    public void refused(Refusal refusal) {
        refusals(refusal.code()).increment();
    }

    Receipt measure(Supplier<Receipt> append) {
        Timer.Sample started = Timer.start(registry);
        try {
            Receipt receipt = append.get();
            accepted.increment(receipt.accepted());
            duplicates.increment(receipt.duplicates());
            return receipt;
        } finally {
            started.stop(latency);
        }
    }

    private Counter events(String result) {
        return Counter.builder("pitledger.events")
                .description("Events from senders")
                .tag("result", result)
                .register(registry);
    }

    private Counter refusals(Refusal.Code code) {
        return Counter.builder("pitledger.refusals")
                .description("Requests and Kafka records that were refused")
                .tag("code", code.id())
                .register(registry);
    }
}
