package org.pitledger.simulator;

/** What the poker tables share. */
record PokerPit(Guests guests, DealerRotation rota, Payer payer, Collusion collusion, EventQueue outbox) {}
