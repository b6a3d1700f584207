package org.pitledger.service.log;

import java.util.Map;
import java.util.Optional;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.springframework.stereotype.Component;

/**
 * Sends commands to the service's own aggregates. Each runs under the log's lock, so two people racing on any nodes are
 * served one after the other, and the second sees what the first did.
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
        EventSourcingRepository<A> repository =
                EventSourcingRepository.builder(aggregate).eventStore(store).build();
        AggregateAnnotationCommandHandler.<A>builder()
                .aggregateType(aggregate)
                .repository(repository)
                .build()
                .subscribe(bus);
    }

    /** Returns once the command's events are committed, or throws what its handler threw and stores nothing. */
    public void send(Object command, String recordedBy) {
        var message = new GenericCommandMessage<>(command, Map.of(RECORDED_BY, recordedBy));
        writer.exclusively(() -> Optional.ofNullable(gateway.sendAndWait(message)));
    }
}
