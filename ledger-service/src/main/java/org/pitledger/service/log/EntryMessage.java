package org.pitledger.service.log;

import org.axonframework.eventhandling.GenericTrackedDomainEventMessage;
import org.axonframework.eventhandling.GlobalSequenceTrackingToken;
import org.axonframework.messaging.GenericMessage;
import org.axonframework.messaging.MetaData;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Fact;

/** An entry as Axon sees it. The index is dense, so its token is a plain number with no gaps to track. */
public final class EntryMessage extends GenericTrackedDomainEventMessage<Fact> {

    private final transient Entry entry;

    EntryMessage(Entry entry) {
        super(
                new GlobalSequenceTrackingToken(entry.index()),
                "stream",
                entry.event().stream(),
                entry.event().seq(),
                new GenericMessage<>(
                        Long.toString(entry.index()),
                        entry.event().fact(),
                        MetaData.with(Commands.RECORDED_BY, entry.recordedBy())),
                entry.recordedAt());
        this.entry = entry;
    }

    public Entry entry() {
        return entry;
    }
}
