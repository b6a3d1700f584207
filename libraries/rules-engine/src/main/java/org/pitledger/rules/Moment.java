package org.pitledger.rules;

/** What could be seen when a raise was made. */
record Moment(int boardShown, int dealerShown, boolean seatHasCards) {}
