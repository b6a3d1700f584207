package org.pitledger.service.log;

import org.axonframework.eventhandling.TrackingEventStream;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.AbstractEventStore;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** The log as Axon's event store. Its streams yield {@link EntryMessage}s. */
@Component
public class LogEventStore extends AbstractEventStore {

    /** The most entries that a follower reads at once. */
    public static final int PAGE = 4_000;

    private final LogStorageEngine engine;

    @Autowired
    LogEventStore(Log log, LogWriter writer, LogGrowth growth) {
        this(new LogStorageEngine(log, writer, growth));
    }

    private LogEventStore(LogStorageEngine engine) {
        super(EmbeddedEventStore.builder().storageEngine(engine));
        this.engine = engine;
    }

    @Override
    public TrackingEventStream openStream(@Nullable TrackingToken after) {
        return engine.follow(after);
    }
}
