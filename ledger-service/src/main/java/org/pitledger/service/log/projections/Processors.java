package org.pitledger.service.log.projections;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.TokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.JdbcTokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.TokenSchema;
import org.axonframework.messaging.unitofwork.RollbackConfigurationType;
import org.axonframework.serialization.jackson3.Jackson3Serializer;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.LogEventStore;
import org.pitledger.service.platform.nodes.WorkAssignment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Makes Axon processors that see the log in order, in batches, on one node at a time, and never skip a failure. */
@Component
class Processors {
    /** Axon would judge a claim's age by the nodes' clocks, which may differ. The list of live nodes decides instead. */
    private static final Duration CLAIMS_NEVER_LAPSE = ChronoUnit.MILLENNIA.getDuration();

    private final LogEventStore log;
    private final TransactionManager transactions;
    private final TokenStore tokens;
    private final JdbcClient database;
    private final String node;

    Processors(LogEventStore log, TransactionManager transactions, DataSource connections, WorkAssignment assignment) {
        this.database = JdbcClient.create(connections);
        this.node = assignment.node();
        this.log = log;
        this.transactions = transactions;
        this.tokens = JdbcTokenStore.builder()
                .connectionProvider(new SpringDataSourceConnectionProvider(connections))
                .schema(TokenSchema.builder().setTokenTable("processor_token").build())
                .serializer(Jackson3Serializer.builder().build())
                .nodeId(node)
                .claimTimeout(CLAIMS_NEVER_LAPSE)
                .build();
    }

    /** For the node that has the task. It does not wait for a batch that the last owner still has in progress. */
    void takeClaim(String name) {
        database.sql("""
                        UPDATE processor_token SET owner = :node WHERE processorName IN (
                            SELECT processorName FROM processor_token WHERE processorName = :name AND owner <> :node
                            FOR UPDATE SKIP LOCKED)""").param("node", node).param("name", name).update();
    }

    TrackingEventProcessor create(String name, Consumer<Batch> handler) {
        return TrackingEventProcessor.builder()
                .name(name)
                .messageSource(log)
                .eventHandlerInvoker(new BatchInvoker(handler))
                .errorHandler(PropagatingErrorHandler.INSTANCE)
                .rollbackConfiguration(RollbackConfigurationType.ANY_THROWABLE)
                .tokenStore(tokens)
                .transactionManager(transactions)
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andInitialTrackingToken(source -> null)
                        .andEventAvailabilityTimeout(500, TimeUnit.MILLISECONDS)
                        .andTokenClaimInterval(1, TimeUnit.SECONDS))
                .build();
    }
}
