package org.pitledger.service.app.meters;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.audit.Checkpoints;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.RecordingTimes;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.platform.storage.CachedReading;
import org.springframework.stereotype.Component;

/** Whether this node still signs what is recorded. */
@Component
class CheckpointGauges {
    CheckpointGauges(
            MeterRegistry registry,
            Log log,
            Checkpoints checkpoints,
            LogIntegrity integrity,
            RecordingTimes times,
            Clock clock) {
        new CachedReading<>(() -> age(log, checkpoints, times, clock))
                .gauge(
                        "pitledger.checkpoint.age.seconds",
                        "How long the newest checkpoint has been out of date",
                        age -> age.toMillis() / 1000.0)
                .register(registry);
        Gauge.builder("pitledger.log.halted", () -> integrity.haltReason().isPresent() ? 1 : 0)
                .description("1 once the log was found changed or put back, after which nothing is recorded")
                .register(registry);
    }

    /** Counted from the first entry that it does not cover, since a quiet room needs no new checkpoint. */
    private static Duration age(Log log, Checkpoints checkpoints, RecordingTimes times, Clock clock) {
        long size = log.size();
        return log.leaves(size - checkpoints.behind(size), 1).stream()
                .map(leaf -> Duration.between(times.of(EntryReader.read(leaf)), clock.instant()))
                .findFirst()
                .orElse(Duration.ZERO);
    }
}
