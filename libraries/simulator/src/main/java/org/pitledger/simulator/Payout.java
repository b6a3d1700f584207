package org.pitledger.simulator;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.pitledger.rules.Wager;

/** The player's net on one wager. */
record Payout(int seat, Wager wager, long stakeCents, long netCents) {

    static long total(List<Payout> payouts) {
        return payouts.stream().mapToLong(Payout::netCents).reduce(0, Math::addExact);
    }

    /** The payouts, with those that are picked paid otherwise. */
    static List<Payout> change(List<Payout> payouts, Predicate<Payout> picked, UnaryOperator<Payout> change) {
        return payouts.stream()
                .map(payout -> picked.test(payout) ? change.apply(payout) : payout)
                .toList();
    }

    /** Whether this is the raise of a seat that stayed in. */
    boolean isRaise() {
        return !wager.isOpening();
    }

    boolean isLost() {
        return netCents < 0;
    }

    Payout evenMoney() {
        return new Payout(seat, wager, stakeCents, stakeCents);
    }

    Payout pushed() {
        return new Payout(seat, wager, stakeCents, 0);
    }

    Payout swept() {
        return new Payout(seat, wager, stakeCents, -stakeCents);
    }
}
