package org.pitledger.simulator;

import java.time.Instant;

/** What goes on at a table while it is open. */
interface TableActivity {

    String table();

    String game();

    /** Whether its rounds reach the ledger. */
    boolean isRecorded();

    boolean isSwingOnly();

    /** Does whatever comes next, and gives the later time at which that is over. */
    Instant next(Instant now, ShiftBook book);

    /** Sends everyone away at the end of a shift. */
    void clear();
}
