package org.pitledger.service.accounting.totals;

import static java.util.Objects.requireNonNullElse;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;

/** The aggregate of the property's thresholds. */
final class ThresholdsAggregate {

    @AggregateIdentifier
    String stream = ThresholdsSet.STREAM;

    private ThresholdsSet current = ThresholdsSet.DEFAULT;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    ThresholdsSet handle(SetThresholds command) {
        var wanted = new ThresholdsSet(
                requireNonNullElse(command.toleranceCents(), current.toleranceCents()),
                requireNonNullElse(command.largePayoutCents(), current.largePayoutCents()));
        if (!wanted.equals(current)) {
            AggregateLifecycle.apply(wanted);
        }
        return wanted;
    }

    @EventSourcingHandler
    void on(ThresholdsSet set) {
        current = set;
    }

    record SetThresholds(
            @Nullable Long toleranceCents, @Nullable Long largePayoutCents) {

        @TargetAggregateIdentifier
        String stream() {
            return ThresholdsSet.STREAM;
        }
    }
}
