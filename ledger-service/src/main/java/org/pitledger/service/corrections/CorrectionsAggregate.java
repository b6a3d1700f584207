package org.pitledger.service.corrections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.Amendments;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.CorrectionFact.CorrectionRejected;
import org.pitledger.schemas.events.CorrectionFact.CorrectionWithdrawn;
import org.pitledger.schemas.events.CorrectionFact.Proposal;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of one round's or shift's corrections. */
final class CorrectionsAggregate {

    @AggregateIdentifier
    @Nullable
    String stream;

    private final List<Proposal> proposals = new ArrayList<>();
    private final Map<Integer, CorrectionFact> decisions = new HashMap<>();

    /** Amendments that were waiting when another was approved, and whose seqs may since mean other events. */
    private final Set<Integer> overtaken = new HashSet<>();

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Propose command) {
        if (proposals.size() >= CaseId.MAX_CASES) {
            throw RequestRefused.conflict(
                    "too-many", "A round or shift takes at most " + CaseId.MAX_CASES + " corrections.");
        }
        if (command.proposal() instanceof AmendmentProposed amendment
                && Amendments.apply(command.events(), amendment.edits()).equals(command.events())) {
            throw InputChecks.invalid("edits", "change nothing; give what should have been recorded.");
        }
        stream = command.stream();
        AggregateLifecycle.apply(command.proposal());
    }

    @CommandHandler
    void handle(Approve command) {
        Proposal proposal = waiting(command.id());
        requireSecondPerson(proposal, command.person());
        if (proposal instanceof AmendmentProposed amendment) {
            requireStillFits(amendment, command.events());
        }
        AggregateLifecycle.apply(new CorrectionApproved(proposal.number(), command.person()));
    }

    @CommandHandler
    void handle(Reject command) {
        Proposal proposal = waiting(command.id());
        requireSecondPerson(proposal, command.person());
        AggregateLifecycle.apply(new CorrectionRejected(proposal.number(), command.reason(), command.person()));
    }

    @CommandHandler
    void handle(Withdraw command) {
        Proposal proposal = waiting(command.id());
        if (!proposal.person().equals(command.person())) {
            throw RequestRefused.forbidden(
                    "Only the person who proposed a correction may withdraw it; reject it instead.");
        }
        AggregateLifecycle.apply(new CorrectionWithdrawn(proposal.number(), command.person()));
    }

    @EventSourcingHandler
    void on(CorrectionFact fact, DomainEventMessage<?> message) {
        stream = message.getAggregateIdentifier();
        if (fact instanceof Proposal proposal) {
            proposals.add(proposal);
            return;
        }
        decisions.put(fact.number(), fact);
        if (fact instanceof CorrectionApproved && proposals.get(fact.number() - 1) instanceof AmendmentProposed) {
            proposals.forEach(proposal -> overtaken.add(proposal.number()));
        }
    }

    private Proposal waiting(CaseId id) {
        CorrectionFact decision = decisions.get(id.number());
        if (decision != null) {
            throw RequestRefused.conflict(
                    "already-decided",
                    "Correction %s was already decided, by %s; nothing more was recorded."
                            .formatted(id, decision.person()));
        }
        return id.among(proposals, "correction");
    }

    private static void requireSecondPerson(Proposal proposal, String person) {
        if (proposal.person().equals(person)) {
            throw new RequestRefused(
                    RequestRefused.Kind.FORBIDDEN,
                    "second-person-needed",
                    "You proposed this correction, so someone else must decide it; your own token counts as you."
                            + " You may withdraw it.");
        }
    }

    private void requireStillFits(AmendmentProposed amendment, List<Event> events) {
        if (overtaken.contains(amendment.number())) {
            throw outdated("another amendment was approved");
        }
        try {
            Amendments.apply(events, amendment.edits());
        } catch (Refusal noLongerFits) {
            throw outdated("the table sent events that do not fit it");
        }
    }

    private static RequestRefused outdated(String cause) {
        return RequestRefused.conflict(
                "outdated",
                "Since this amendment was proposed, " + cause
                        + ". Reject it, and propose it anew if it is still needed.");
    }

    /** Here and below, {@code events} are the round's or shift's as they stand, read under the log's lock. */
    record Propose(String corrected, Proposal proposal, List<Event> events) {
        @TargetAggregateIdentifier
        String stream() {
            return CorrectionFact.streamOf(corrected);
        }
    }

    /** A command about a correction that was already proposed. */
    interface Decision {
        CaseId id();

        @TargetAggregateIdentifier
        default String stream() {
            return CorrectionFact.streamOf(id().stream());
        }
    }

    record Approve(@Override CaseId id, String person, List<Event> events) implements Decision {}

    record Reject(@Override CaseId id, String person, String reason) implements Decision {}

    record Withdraw(@Override CaseId id, String person) implements Decision {}
}
