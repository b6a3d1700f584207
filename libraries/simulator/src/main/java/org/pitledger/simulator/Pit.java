package org.pitledger.simulator;

/** What the poker tables share. */
record Pit(Guests guests, Rota rota, Payer payer, Collusion collusion, Outbox outbox) {}
