package org.pitledger.simulator;

/** What the poker tables share. */
record PokerPit(Guests guests, DealerRotation rotation, Payer payer, Collusion collusion, EventQueue queue) {}
