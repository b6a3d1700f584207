package org.pitledger.service.surveillance.patterns;

import java.math.BigInteger;

/**
 * The errors between one dealer and one player.
 *
 * @param overpaidRounds those whose errors on this player's wagers, netted, favoured the player
 * @param chance a bound on the chance that an honest floor with so many pairs shows any one as lopsided as this
 * @param raised whether that chance is within the stated rate, which makes the pair a lead
 */
public record PairPattern(
        String dealer,
        String player,
        long rounds,
        long overpaidRounds,
        long underpaidRounds,
        BigInteger netCostCents,
        double chance,
        boolean raised) {}
