package org.pitledger.service.surveillance.disputes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.pitledger.schemas.events.DisputeFact.Outcome;
import org.pitledger.service.corrections.cases.CaseId;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of the disputes over one round or shift. They share it so that no two can claim the same money. */
final class DisputesAggregate {
    private static final int MAX_NOTES = 200;

    @AggregateIdentifier
    @Nullable
    String stream;

    private final List<DisputeState> disputes = new ArrayList<>();

    /** Returns the dispute's number. The same claim again by the same person, while it is open, stores nothing. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    int handle(Open command) {
        for (DisputeState dispute : disputes) {
            int number = dispute.opened().number();
            if (!(dispute.last() instanceof DisputeClosed) && dispute.opened().equals(command.withNumber(number))) {
                return number;
            }
        }
        if (disputes.size() >= CaseId.MAX_CASES) {
            throw RequestRefused.conflict(
                    "too-many", "A round or shift takes at most " + CaseId.MAX_CASES + " disputes.");
        }
        stream = command.stream();
        DisputeOpened opened = command.withNumber(disputes.size() + 1);
        AggregateLifecycle.apply(opened);
        return opened.number();
    }

    @CommandHandler
    void handle(Add command) {
        DisputeState dispute = stillOpen(command.id());
        if (dispute.last().equals(command.step())) {
            return;
        }
        if (dispute.events() > MAX_NOTES && command.step() instanceof DisputeNoted) {
            throw RequestRefused.conflict(
                    "too-many", "A dispute takes at most " + MAX_NOTES + " notes; record its finding and close it.");
        }
        AggregateLifecycle.apply(command.step());
    }

    @CommandHandler
    void handle(Close command) {
        DisputeState dispute = stillOpen(command.id());
        Outcome outcome = command.closing().outcome();
        if (outcome != Outcome.WITHDRAWN && dispute.finding() == null) {
            throw RequestRefused.conflict(
                    "finding-needed", "Record what the review found before closing this dispute.");
        }
        Set<Integer> claimed = disputes.stream()
                .flatMap(other ->
                        other.last() instanceof DisputeClosed closed ? closed.adjustments().stream() : Stream.empty())
                .collect(Collectors.toSet());
        List<AdjustmentProposed> money = command.closing().settledBy(command.corrections(), claimed);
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
        DisputeState.apply(disputes, step, message.getTimestamp());
    }

    private DisputeState stillOpen(CaseId id) {
        DisputeState dispute = id.findIn(disputes, "dispute");
        if (dispute.last() instanceof DisputeClosed closed) {
            throw RequestRefused.conflict(
                    "already-closed",
                    "Dispute %s was closed by %s; open a new one to go on.".formatted(id, closed.person()));
        }
        return dispute;
    }

    record Open(String disputed, GuestClaim claim, String person) {
        @TargetAggregateIdentifier
        String stream() {
            return DisputeFact.streamOf(disputed);
        }

        DisputeOpened withNumber(int number) {
            return new DisputeOpened(number, claim.text(), claim.seat(), claim.player(), person);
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

    /** Adds a note or a finding. The same one twice in a row is a retry, and is stored once. */
    record Add(@Override CaseId id, DisputeFact step) implements Step {}

    /** The corrections are the round's or shift's, read under the log's lock. */
    record Close(@Override CaseId id, DisputeClosing closing, List<Correction> corrections, String person)
            implements Step {}
}
