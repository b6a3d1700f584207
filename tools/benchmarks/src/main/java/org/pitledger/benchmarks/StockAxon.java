package org.pitledger.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.commandhandling.gateway.CommandGateway;
import org.axonframework.commandhandling.gateway.DefaultCommandGateway;
import org.axonframework.common.jdbc.UnitOfWorkAwareConnectionProviderWrapper;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.eventsourcing.eventstore.jdbc.PostgresEventTableFactory;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.serialization.jackson3.Jackson3Serializer;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** The baseline that is Axon's own JDBC store, in this process: a round is an aggregate, and one command stores it. */
final class StockAxon implements AutoCloseable {
    private final HikariDataSource pool = new HikariDataSource();
    private final EmbeddedEventStore store;
    private final CommandGateway commands;

    StockAxon(DatabaseLogin login) {
        pool.setJdbcUrl(login.url() + "?reWriteBatchedInserts=true");
        pool.setUsername(login.user());
        pool.setPassword(login.password());
        var transactions = new SpringTransactionManager(new JdbcTransactionManager(pool));
        var serializer = Jackson3Serializer.builder().build();
        var engine = JdbcEventStorageEngine.builder()
                .connectionProvider(
                        new UnitOfWorkAwareConnectionProviderWrapper(new SpringDataSourceConnectionProvider(pool)))
                .transactionManager(transactions)
                .eventSerializer(serializer)
                .snapshotSerializer(serializer)
                .build();
        engine.createSchema(PostgresEventTableFactory.INSTANCE);
        store = EmbeddedEventStore.builder().storageEngine(engine).build();
        EventSourcingRepository<Round> rounds =
                EventSourcingRepository.builder(Round.class).eventStore(store).build();
        var bus = SimpleCommandBus.builder().transactionManager(transactions).build();
        bus.subscribe(
                Request.class.getName(),
                command -> rounds.newInstance(() -> new Round((Request) command.getPayload()))
                        .identifier());
        commands = DefaultCommandGateway.builder().commandBus(bus).build();
    }

    void store(Request round) {
        commands.sendAndWait(GenericCommandMessage.asCommandMessage(round));
    }

    @Override
    public void close() {
        store.shutDown();
        pool.close();
    }

    record Recorded(String stream, String event) {}

    static final class Round {
        @AggregateIdentifier
        @Nullable
        String stream;

        Round() {}

        Round(Request round) {
            round.lines()
                    .forEach(line -> AggregateLifecycle.apply(new Recorded(line.stream, new String(line.json, UTF_8))));
        }

        @EventSourcingHandler
        void on(Recorded recorded) {
            stream = recorded.stream();
        }
    }
}
