package org.pitledger.service.projections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.Segment;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.pitledger.schemas.events.Entry;
import org.pitledger.service.log.EntryMessage;

/** Hands a processor's whole batch over at once, just before its token commits. A failure rolls both back. */
final class BatchInvoker implements EventHandlerInvoker {

    private final Consumer<List<Entry>> handler;

    BatchInvoker(Consumer<List<Entry>> handler) {
        this.handler = handler;
    }

    @Override
    public boolean canHandle(EventMessage<?> message, Segment segment) {
        return true;
    }

    @Override
    public void handle(EventMessage<?> message, Segment segment) {
        UnitOfWork<?> work = CurrentUnitOfWork.get();
        List<Entry> batch = work.getOrComputeResource("entries", key -> {
            List<Entry> entries = new ArrayList<>();
            work.onPrepareCommit(committing -> handler.accept(entries));
            return entries;
        });
        batch.add(((EntryMessage) message).entry());
    }
}
