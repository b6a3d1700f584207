package org.pitledger.service.names;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.pitledger.schemas.events.NameFact;
import org.pitledger.schemas.events.NameFact.NameMerged;
import org.pitledger.schemas.events.NameFact.NameReinstated;
import org.pitledger.schemas.events.NameFact.NameRetired;
import org.pitledger.schemas.events.NameFact.NameUnmerged;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.names.ListedName.Status;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of admins' decisions about tables and games. A command that is sent again stores nothing. */
final class NamesAggregate {

    @AggregateIdentifier
    String stream = NameFact.STREAM;

    private final NameDecisions decisions = new NameDecisions();

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Retire command) {
        requireNotMerged(command.kind(), command.id());
        if (decisions.statusOf(command.kind(), command.id()) == Status.ACTIVE) {
            AggregateLifecycle.apply(new NameRetired(command.kind(), command.id(), command.person()));
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Reinstate command) {
        requireNotMerged(command.kind(), command.id());
        if (decisions.statusOf(command.kind(), command.id()) == Status.RETIRED) {
            AggregateLifecycle.apply(new NameReinstated(command.kind(), command.id(), command.person()));
        }
    }

    /** The target is never a merged name, so merges form no cycle. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Merge command) {
        ListedName name = command.name();
        if (command.into().equals(decisions.mergedInto(name.kind(), name.id()))) {
            return;
        }
        requireNotMerged(name.kind(), name.id());
        if (command.into().equals(name.id()) || decisions.statusOf(name.kind(), command.into()) != Status.ACTIVE) {
            throw RequestRefused.invalidField(
                    "into", "Choose another " + name.kind().id() + " that is in use.");
        }
        if (name.hasRules() || name.uses().tableRounds() > 0) {
            throw RequestRefused.conflict(
                    "exact-id",
                    "Table systems record rounds under %s, and their ids stay exact. Merge the other name into it, or retire it."
                            .formatted(name.id()));
        }
        AggregateLifecycle.apply(
                new NameMerged(name.kind(), name.id(), command.into(), command.reason(), command.person()));
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Unmerge command) {
        String into = decisions.mergedInto(command.kind(), command.id());
        if (into != null) {
            requireNotMerged(command.kind(), into);
            AggregateLifecycle.apply(
                    new NameUnmerged(command.kind(), command.id(), command.reason(), command.person()));
        }
    }

    @EventSourcingHandler
    void on(NameFact fact) {
        decisions.add(fact);
    }

    private void requireNotMerged(NameKind kind, String id) {
        String into = decisions.mergedInto(kind, id);
        if (into != null) {
            throw RequestRefused.conflict(
                    "merged", "%s is merged into %s; take that merge back first.".formatted(id, into));
        }
    }

    /** All names share one stream, since a merge depends on two of them. */
    interface NameCommand {

        @TargetAggregateIdentifier
        default String stream() {
            return NameFact.STREAM;
        }
    }

    record Retire(NameKind kind, String id, String person) implements NameCommand {}

    record Reinstate(NameKind kind, String id, String person) implements NameCommand {}

    record Merge(ListedName name, String into, String reason, String person) implements NameCommand {}

    record Unmerge(NameKind kind, String id, String reason, String person) implements NameCommand {}
}
