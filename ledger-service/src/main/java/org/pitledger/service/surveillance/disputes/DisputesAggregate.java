package org.pitledger.service.surveillance.disputes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
import org.pitledger.books.Correction;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.DisputeFact;
import org.pitledger.schemas.events.DisputeFact.DisputeClosed;
import org.pitledger.schemas.events.DisputeFact.DisputeNoted;
import org.pitledger.schemas.events.DisputeFact.DisputeOpened;
import org.pitledger.schemas.events.DisputeFact.DisputeReviewed;
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of the disputes over one round or shift. They share it so that no two can claim the same money. */
final class DisputesAggregate {
    private static final int MAX_STEPS = 200;

    @AggregateIdentifier
    @Nullable
    String stream;

    /** The steps of each dispute, by its number less one. */
    private final List<List<DisputeFact>> disputes = new ArrayList<>();

    private final Set<Integer> claimedAdjustments = new HashSet<>();

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Open command) {
        if (disputes.size() >= CaseId.MAX_CASES) {
            throw RequestRefused.conflict(
                    "too-many", "A round or shift takes at most " + CaseId.MAX_CASES + " disputes.");
        }
        stream = command.stream();
        GuestClaim claim = command.claim();
        AggregateLifecycle.apply(
                new DisputeOpened(disputes.size() + 1, claim.text(), claim.seat(), claim.player(), command.person()));
    }

    @CommandHandler
    void handle(Add command) {
        List<DisputeFact> steps = open(command.id());
        if (steps.get(steps.size() - 1).equals(command.step())) {
            return;
        }
        if (steps.size() > MAX_STEPS && command.step() instanceof DisputeNoted) {
            throw RequestRefused.conflict(
                    "too-many", "A dispute takes at most " + MAX_STEPS + " notes; record its finding and close it.");
        }
        AggregateLifecycle.apply(command.step());
    }

    @CommandHandler
    void handle(Close command) {
        List<DisputeFact> steps = open(command.id());
        Outcome outcome = command.closing().outcome();
        if (outcome != Outcome.WITHDRAWN && steps.stream().noneMatch(DisputeReviewed.class::isInstance)) {
            throw RequestRefused.conflict(
                    "finding-needed", "Record what the review found before closing this dispute.");
        }
        List<AdjustmentProposed> money = command.closing().settledBy(command.corrections(), claimedAdjustments);
        AggregateLifecycle.apply(new DisputeClosed(
                command.id().number(),
                outcome,
                DisputeClosing.sum(money),
                money.stream().map(AdjustmentProposed::number).toList(),
                command.person()));
    }

    @EventSourcingHandler
    void on(DisputeFact step, DomainEventMessage<?> message) {
        stream = message.getAggregateIdentifier();
        if (step instanceof DisputeOpened) {
            disputes.add(new ArrayList<>());
        } else if (step instanceof DisputeClosed closed) {
            claimedAdjustments.addAll(closed.adjustments());
        }
        disputes.get(step.number() - 1).add(step);
    }

    private List<DisputeFact> open(CaseId id) {
        List<DisputeFact> steps = id.among(disputes, "dispute");
        if (steps.get(steps.size() - 1) instanceof DisputeClosed closed) {
            throw RequestRefused.conflict(
                    "already-closed",
                    "Dispute %s was closed by %s; open a new one to go on.".formatted(id, closed.person()));
        }
        return steps;
    }

    record Open(String disputed, GuestClaim claim, String person) {
        @TargetAggregateIdentifier
        String stream() {
            return DisputeFact.streamOf(disputed);
        }
    }

    /** A command about a dispute that was already opened. */
    interface Step {
        CaseId id();

        @TargetAggregateIdentifier
        default String stream() {
            return DisputeFact.streamOf(id().stream());
        }
    }

    /** Adds a note or a finding. The same one twice running is a double click, and is stored once. */
    record Add(@Override CaseId id, DisputeFact step) implements Step {}

    /** The corrections are the round's or shift's, read under the log's lock. */
    record Close(@Override CaseId id, DisputeClosing closing, List<Correction> corrections, String person)
            implements Step {}
}
