package org.pitledger.service.surveillance.queue;

import java.util.HashMap;
import java.util.Map;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.ExceptionFact;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of the work on one round's or shift's exceptions: at most two events for each version of each. */
final class ExceptionsAggregate {

    @AggregateIdentifier
    @Nullable
    String stream;

    private final Map<String, ExceptionFact> latestByKind = new HashMap<>();

    /** Work on an earlier version no longer counts. The same work again by the same person stores nothing. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(RecordWork command) {
        stream = command.stream();
        ExceptionFact work = command.work();
        ExceptionFact latest = latestByKind.get(work.kind());
        if (latest != null && latest.version().equals(work.version())) {
            QueueItem.Status status = QueueItem.Status.after(latest);
            boolean repeats = status == QueueItem.Status.after(work);
            if (repeats && latest.person().equals(work.person())) {
                return;
            }
            if (repeats || !status.waits()) {
                throw RequestRefused.conflict(
                        "already-" + status.id(),
                        "Exception %s was already %s, by %s."
                                .formatted(
                                        Detection.idOf(command.subject(), work.kind()), status.id(), latest.person()));
            }
        }
        AggregateLifecycle.apply(work);
    }

    @EventSourcingHandler
    void on(ExceptionFact work, DomainEventMessage<?> message) {
        stream = message.getAggregateIdentifier();
        latestByKind.put(work.kind(), work);
    }

    record RecordWork(String subject, ExceptionFact work) {

        @TargetAggregateIdentifier
        String stream() {
            return ExceptionFact.streamOf(subject);
        }
    }
}
