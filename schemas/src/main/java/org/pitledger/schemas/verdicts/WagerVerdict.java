package org.pitledger.schemas.verdicts;

import org.jspecify.annotations.Nullable;

/**
 * What one wager was paid and what it was owed, each as the player's net.
 *
 * @param owedNetCents null where it cannot be known
 * @param why the hands, the rule and the sum, in words for the guest
 */
public record WagerVerdict(
        int seat,
        String wager,
        long stakeCents,
        long recordedNetCents,
        @Nullable Long owedNetCents,
        String why) {}
