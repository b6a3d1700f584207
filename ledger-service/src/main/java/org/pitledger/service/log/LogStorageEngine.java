package org.pitledger.service.log;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LedgerFact;

/** Stores aggregates' events in the log: a stream is an aggregate, and {@code seq} its sequence number. */
final class LogStorageEngine implements EventStorageEngine {

    private final Log log;
    private final LogWriter writer;
    private final Clock clock;

    LogStorageEngine(Log log, LogWriter writer, Clock clock) {
        this.log = log;
        this.writer = writer;
        this.clock = clock;
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> messages) {
        writer.append(messages.stream()
                .map(message -> recording((DomainEventMessage<?>) message))
                .toList());
    }

    @Override
    public DomainEventStream readEvents(String stream, long firstSeq) {
        return DomainEventStream.of(log.stream(stream, firstSeq).stream().map(LogStorageEngine::message));
    }

    @Override
    public Optional<Long> lastSequenceNumberFor(String stream) {
        return log.lastSeq(stream);
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken after, boolean mayBlock) {
        throw new UnsupportedOperationException("The log is followed in batches, through the store's own stream.");
    }

    /** The log is the only truth, so there are no snapshots; see {@link Commands#registerWithoutHistory}. */
    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
        return Optional.empty();
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new UnsupportedOperationException("The log holds no snapshots.");
    }

    private static DomainEventMessage<?> message(Entry entry) {
        Event event = entry.event();
        return new GenericDomainEventMessage<>(
                "stream",
                event.stream(),
                event.seq(),
                event.fact(),
                Map.of(Commands.RECORDED_BY, entry.recordedBy()),
                Long.toString(entry.index()),
                entry.recordedAt());
    }

    private AcceptedEvent recording(DomainEventMessage<?> message) {
        Event event = new Event(
                message.getAggregateIdentifier(),
                Math.toIntExact(message.getSequenceNumber()),
                clock.instant().truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC),
                (LedgerFact) message.getPayload());
        return new AcceptedEvent(
                event, (String) requireNonNull(message.getMetaData().get(Commands.RECORDED_BY)));
    }
}
