package org.pitledger.service.log;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.springframework.stereotype.Component;

/**
 * Sends commands to aggregates: the way into the log for everything but senders' events. Each command runs under the
 * log's lock, so two people racing on any nodes are served in turn, and the second sees what the first did.
 */
@Component
public class Commands {

    /** The metadata key under which a handler finds who sent the command or event. */
    public static final String RECORDED_BY = "recordedBy";

    private final LogEventStore store;
    private final LogWriter writer;
    private final SimpleCommandBus bus;
    private final CommandGateway gateway;

    Commands(LogEventStore store, LogWriter writer, TransactionManager transactions) {
        this.store = store;
        this.writer = writer;
        this.bus = SimpleCommandBus.builder().transactionManager(transactions).build();
        this.gateway = DefaultCommandGateway.builder().commandBus(bus).build();
        bus.registerHandlerInterceptor(
                new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(RECORDED_BY)));
    }

    /** Routes an aggregate's commands to it. Its identifier is its stream, and its events are ledger facts. */
    public <A> void register(Class<A> aggregate) {
        subscribe(
                aggregate,
                EventSourcingRepository.builder(aggregate).eventStore(store).build());
    }

    /**
     * The same for an aggregate whose stream grows without limit. Only the last event is loaded, for its sequence
     * number, so each command must carry the state that its decision needs, read under {@link #exclusively}.
     */
    public <A> void registerWithoutHistory(Class<A> aggregate) {
        subscribe(
                aggregate,
                new EventSourcingRepository<A>(
                        EventSourcingRepository.builder(aggregate).eventStore(store)) {
                    @Override
                    protected DomainEventStream readEvents(String stream) {
                        return store.readEvents(
                                stream, store.lastSequenceNumberFor(stream).orElse(0L));
                    }
                });
    }

    /** Runs the work in one transaction under the log's lock, so that what it reads stays true for its commands. */
    public <T> T exclusively(Supplier<T> work) {
        return writer.exclusively(work);
    }

    /** Returns its handler's result, if any, once the events are stored; or throws what the handler threw. */
    public <R> Optional<R> send(Object command, String recordedBy) {
        var message = new GenericCommandMessage<>(command, Map.of(RECORDED_BY, recordedBy));
        return exclusively(() -> Optional.ofNullable(gateway.<R>sendAndWait(message)));
    }

    private <A> void subscribe(Class<A> aggregate, EventSourcingRepository<A> repository) {
        AggregateAnnotationCommandHandler.<A>builder()
                .aggregateType(aggregate)
                .repository(repository)
                .build()
                .subscribe(bus);
    }
}
