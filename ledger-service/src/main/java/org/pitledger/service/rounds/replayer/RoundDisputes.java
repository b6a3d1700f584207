package org.pitledger.service.rounds.replayer;

import java.util.List;
import org.pitledger.service.platform.requests.Caller;

/** Finds the disputes that a round's page links to. */
public interface RoundDisputes {
    /** Empty for a caller who may not read a round's disputes. */
    List<DisputeLink> linksFor(String round, Caller caller);

    /** A dispute's id, and whether it has yet to be closed. */
    record DisputeLink(String id, boolean open) {}
}
