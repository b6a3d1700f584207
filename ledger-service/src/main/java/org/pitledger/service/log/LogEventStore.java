package org.pitledger.service.log;

import java.time.Clock;
import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The log as Axon's event store. An aggregate gets its facts one by one, and a processor a {@link Batch} at a time. */
@Component
public class LogEventStore extends AbstractEventStore {

    private final Batches batches;
    private final LogGrowth growth;

    LogEventStore(Log log, LogWriter writer, Batches batches, LogGrowth growth, Clock clock) {
        super(EmbeddedEventStore.builder().storageEngine(new LogStorageEngine(log, writer, clock)));
        this.batches = batches;
        this.growth = growth;
    }

    @Override
    public TrackingEventStream openStream(@Nullable TrackingToken after) {
        // A processor opens its stream for a rebuild or after a failure, and then cached batches may be stale.
        batches.forget();
        return new LogTail(batches, growth, after == null ? 0 : after.position().orElseThrow() + 1);
    }
}
