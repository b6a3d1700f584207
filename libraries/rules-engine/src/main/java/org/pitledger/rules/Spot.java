package org.pitledger.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that was staked and settled on one wager at one seat. */
final class Spot {
    private final Wager wager;
    private final List<String> players = new ArrayList<>(1);
    private long stakeCents;
    private long recordedNetCents;
    private int parts;
    private boolean settled;
    private @Nullable VisibleCards firstPlaced;
    private @Nullable String late;

    Spot(Wager wager) {
        this.wager = wager;
    }

    void place(long cents, VisibleCards now) {
        stakeCents = Math.addExact(stakeCents, cents);
        if (++parts == 1) {
            firstPlaced = now;
        }
    }

    void placedBy(String player) {
        if (!players.contains(player)) {
            players.add(player);
        }
    }

    void placedLate(String when) {
        if (late == null) {
            late = (parts == 1 ? "was placed " : "was increased ") + when;
        }
    }

    void settle(long netCents) {
        recordedNetCents = Math.addExact(recordedNetCents, netCents);
        settled = true;
    }

    Wager wager() {
        return wager;
    }

    /** Everyone named on any part of the stake, in order. */
    List<String> players() {
        return players;
    }

    long stakeCents() {
        return stakeCents;
    }

    long recordedNetCents() {
        return recordedNetCents;
    }

    boolean isPlaced() {
        return firstPlaced != null;
    }

    boolean isSettled() {
        return settled;
    }

    VisibleCards firstPlaced() {
        return requireNonNull(firstPlaced);
    }

    /** The first part of the stake to come too late, if one did, as in "was placed after the deal began". */
    @Nullable
    String late() {
        return late;
    }
}
