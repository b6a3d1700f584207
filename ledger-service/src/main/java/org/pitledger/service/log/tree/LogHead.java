package org.pitledger.service.log.tree;

import java.util.List;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;

/** The log's origin and the right edge of its tree, which is all that it takes to sign the log or add to it. */
record LogHead(String origin, long size, List<Hash> edge) {
    static LogHead of(String origin, Frontier frontier) {
        return new LogHead(origin, frontier.size(), frontier.hashes());
    }

    Checkpoint checkpoint() {
        return new Checkpoint(origin, size, frontier().root());
    }

    Frontier frontier() {
        return Frontier.restore(size, edge);
    }
}
