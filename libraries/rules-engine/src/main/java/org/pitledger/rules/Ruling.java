package org.pitledger.rules;

import org.jspecify.annotations.Nullable;

/**
 * What one wager is owed, and why.
 *
 * @param owedNetCents null where it cannot be known
 */
record Ruling(
        Seat seat, Spot spot, RulingBasis basis, @Nullable Long owedNetCents) {
    boolean isMispaid() {
        return owedNetCents != null && owedNetCents != spot.recordedNetCents();
    }

    ReplayedWager published(Round round) {
        RulingBasis.ByTheCards byTheCards = byTheCards();
        return new ReplayedWager(
                seat.number(),
                spot.wager(),
                seat.player(spot),
                round.paytable(spot.wager()).map(Paytable::name).orElse(null),
                spot.stakeCents(),
                spot.recordedNetCents(),
                owedNetCents,
                byTheCards == null ? null : byTheCards.outcome().line());
    }

    private RulingBasis.@Nullable ByTheCards byTheCards() {
        if (basis instanceof RulingBasis.Capped capped) {
            return capped.win();
        }
        if (basis instanceof RulingBasis.CappedBesideUnknown capped) {
            return capped.win();
        }
        return basis instanceof RulingBasis.ByTheCards byTheCards ? byTheCards : null;
    }
}
