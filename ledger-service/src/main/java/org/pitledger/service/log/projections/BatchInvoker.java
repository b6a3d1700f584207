package org.pitledger.service.log.projections;

import java.util.function.Consumer;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.Segment;
import org.pitledger.service.log.Batch;

/** Passes a batch to its handler in the transaction that commits its token. A failure rolls both back. */
record BatchInvoker(Consumer<Batch> handler) implements EventHandlerInvoker {

    @Override
    public boolean canHandle(EventMessage<?> message, Segment segment) {
        return true;
    }

    @Override
    public void handle(EventMessage<?> message, Segment segment) {
        handler.accept((Batch) message.getPayload());
    }
}
