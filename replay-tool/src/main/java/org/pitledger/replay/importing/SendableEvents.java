package org.pitledger.replay.importing;

import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.WithheldEntry;
import org.pitledger.schemas.json.EventSink;
import org.pitledger.schemas.json.Wording;

/** Picks out what a sender may send, since an export of a log holds more. */
abstract class SendableEvents implements EventSink {
    private long ledgersOwn;

    abstract void accept(Event event, long line);

    @Override
    public final void take(Event event, long line) {
        if (event.fact() instanceof RoundFact || event.fact() instanceof ShiftFact) {
            accept(event, line);
        } else if (event.stream().startsWith("_")) {
            ledgersOwn++;
        } else {
            throw Refusal.invalid("type " + Wording.quote(event.fact().type())
                    + " cannot be sent by this release; import with a newer one");
        }
    }

    @Override
    public final void take(WithheldEntry withheld, long line) {
        throw Refusal.invalid("the cards of this entry were still secret; export the log again once round "
                + Wording.quote(withheld.stream()) + " has ended");
    }

    final long ledgersOwn() {
        return ledgersOwn;
    }
}
