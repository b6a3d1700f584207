package org.pitledger.service.log;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.LedgerFact;

/** The aggregate behind {@link ActivityLog}. It records what has already happened, so it refuses nothing. */
final class ActivityAggregate {

    @AggregateIdentifier
    @Nullable
    String stream;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Note command) {
        stream = command.stream();
        AggregateLifecycle.apply(command.fact());
    }

    @EventSourcingHandler
    void on(LedgerFact fact, DomainEventMessage<?> message) {
        stream = message.getAggregateIdentifier();
    }

    record Note(@TargetAggregateIdentifier String stream, LedgerFact fact) {}
}
