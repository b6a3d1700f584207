package org.pitledger.replay.audit;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.schemas.events.LogOutline;

/** Where an audit gets a log and the checkpoint that it must match. */
interface LogSource {
    /** The signed text, exactly as it came. */
    String note();

    Checkpoint checkpoint();

    LogOutline outline();

    /** Gives the checkpoint's entries in order, or as many as there are, until the reader answers false. */
    void read(Predicate<LogFeed.Page> reader);

    /** The time by which a secret is judged overdue, where there is a better one than the log's own last. */
    Optional<Instant> time();

    /** Names the first entry that is not as it was signed, given the tree as it stood at the start of each page. */
    Optional<String> firstChanged(List<Frontier> pageStarts);
}
