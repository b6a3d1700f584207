package org.pitledger.service.rounds.find;

import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.RoundSummary;
import org.pitledger.rules.PlayedHand;
import org.pitledger.rules.Replay;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.service.platform.pages.Link;

/**
 * A round in a list of results.
 *
 * @param seat the one that the search names, or at which its player sat; null where it is about the whole table
 * @param closest whether it began nearest to the time that was asked for
 */
public record FoundRound(
        RoundSummary summary, Replay replay, @Nullable Integer seat, boolean closest) {

    public String href() {
        return Link.toRound(summary.round()).with("seat", seat).href();
    }

    /** The seat's hand, or else the dealer's; empty where it is not known. */
    public Optional<PlayedHand> played() {
        return seat == null ? replay.dealerHand() : replay.seatHand(seat);
    }

    public long stakeCents() {
        return sum(ReplayedWager::stakeCents);
    }

    public long paidCents() {
        return sum(ReplayedWager::recordedNetCents);
    }

    private long sum(ToLongFunction<ReplayedWager> amount) {
        return replay.wagers().stream()
                .filter(wager -> seat == null || wager.seat() == seat)
                .mapToLong(amount)
                .reduce(0, Math::addExact);
    }
}
