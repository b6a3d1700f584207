package org.pitledger.service.log.projections;

/** A reader that follows the log, and that the ledger's status waits for. */
public interface LogFollower {

    /** How many of the log's first {@code size} entries it still lacks. */
    long behind(long size);
}
