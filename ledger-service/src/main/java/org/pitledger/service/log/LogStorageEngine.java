package org.pitledger.service.log;

import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LedgerFact;

/** Stores aggregates' events in the log: a stream is an aggregate, and {@code seq} its sequence number. */
final class LogStorageEngine implements EventStorageEngine {

    private final Log log;
    private final LogWriter writer;
    private final LogGrowth growth;

    LogStorageEngine(Log log, LogWriter writer, LogGrowth growth) {
        this.log = log;
        this.writer = writer;
        this.growth = growth;
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> messages) {
        writer.append(messages.stream()
                .map(message -> recording((DomainEventMessage<?>) message))
                .toList());
    }

    @Override
    public DomainEventStream readEvents(String stream, long firstSeq) {
        return DomainEventStream.of(log.stream(stream).stream().skip(firstSeq).map(EntryMessage::new));
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken after, boolean mayBlock) {
        LogTail tail = follow(after);
        return mayBlock ? tail.asStream() : tail.asStream().limit(log.size() - indexAfter(after));
    }

    /** Streams are short, and the log is the only truth, so there are no snapshots. */
    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
        return Optional.empty();
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new UnsupportedOperationException("The log holds no snapshots.");
    }

    LogTail follow(@Nullable TrackingToken after) {
        return new LogTail(log, growth, indexAfter(after));
    }

    private static long indexAfter(@Nullable TrackingToken token) {
        return token == null ? 0 : token.position().orElseThrow() + 1;
    }

    private static Recording recording(DomainEventMessage<?> message) {
        Event event = new Event(
                message.getAggregateIdentifier(),
                Math.toIntExact(message.getSequenceNumber()),
                message.getTimestamp().truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC),
                (LedgerFact) message.getPayload());
        return new Recording(
                event, (String) requireNonNull(message.getMetaData().get(Commands.RECORDED_BY)));
    }
}
