package org.pitledger.simulator;

/** The order in which one game is dealt and played, from the first card to the showdown. */
interface Procedure {

    void run(RoundInPlay deal);
}
