package org.pitledger.service.accounting.signoff;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of one gaming day's signings. A day is signed once, and again only after a late change. */
final class SignOffAggregate {

    @AggregateIdentifier
    @Nullable
    String stream;

    private int signings;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Sign command) {
        if (signings > command.signingsOutdated()) {
            throw RequestRefused.conflict(
                    "already-signed",
                    command.signing().day() + " is already signed off, and nothing has changed since.");
        }
        AggregateLifecycle.apply(command.signing());
    }

    @EventSourcingHandler
    void on(DaySigned signed) {
        stream = DaySigned.streamOf(signed.day());
        signings++;
    }

    /** {@code signingsOutdated} counts the earlier signings that have late changes. Any other signing is current. */
    record Sign(DaySigned signing, int signingsOutdated) {
        @TargetAggregateIdentifier
        String stream() {
            return DaySigned.streamOf(signing.day());
        }
    }
}
