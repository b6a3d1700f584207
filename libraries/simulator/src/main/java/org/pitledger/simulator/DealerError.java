package org.pitledger.simulator;

import java.util.List;

/** A round gone wrong: how it is recorded, and what the dealer pays. */
record DealerError(Fault.Kind kind, RoundRecord round, List<Payout> paid) {}
