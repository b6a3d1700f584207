package org.pitledger.rules;

/** What could be seen when a raise was made. */
record VisibleCards(int boardShown, int dealerShown, boolean seatHasCards) {}
