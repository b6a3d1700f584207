package org.pitledger.simulator;

import java.util.List;

/** A round gone wrong: how it is recorded, and what the dealer pays. */
record Mistake(Fault.Kind kind, Round round, List<Payout> paid) {}
