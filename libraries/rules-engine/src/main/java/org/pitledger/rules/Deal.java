package org.pitledger.rules;

/**
 * The cards that settle one seat's wagers, each place as a set of {@link org.pitledger.rules.hands.Cards}.
 *
 * @param set the two of the seat's cards that it plays, in a game where it chooses
 */
public record Deal(long seat, long set, long dealer, long board) {}
