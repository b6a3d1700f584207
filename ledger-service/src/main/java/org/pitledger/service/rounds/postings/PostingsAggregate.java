package org.pitledger.service.rounds.postings;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.PostingFact;
import org.pitledger.schemas.events.PostingFact.TablePosted;

/** The aggregate of all tables' postings. It is loaded without its history, which grows without limit. */
final class PostingsAggregate {

    @AggregateIdentifier
    String stream = PostingFact.STREAM;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Post command) {
        TablePosted wanted = command.posting();
        Posting inForce = command.inForce();
        if (inForce == null
                || !inForce.terms().equals(TableTerms.of(wanted))
                || !(command.fromNow() || inForce.holdsFrom().isEqual(wanted.holdsFrom()))) {
            AggregateLifecycle.apply(wanted);
        }
    }

    /** {@code inForce} is what the table has posted for that moment, read under the log's lock. */
    record Post(
            TablePosted posting, boolean fromNow, @Nullable Posting inForce) {

        @TargetAggregateIdentifier
        String stream() {
            return PostingFact.STREAM;
        }
    }
}
