package org.pitledger.rules.odds;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Deal;
import org.pitledger.rules.Game;
import org.pitledger.rules.Wager;

/** What a deal does to a stake of 1 on each main wager, as the rules engine settles it. */
final class Payoff {
    private final double[] nets;
    private final int hash;

    Payoff(Game game, @Nullable String paytable, Deal deal) {
        List<Wager> wagers = game.mainWagers();
        nets = new double[wagers.size()];
        for (int index = 0; index < nets.length; index++) {
            Wager wager = wagers.get(index);
            nets[index] = game.outcome(wager, wager.paytable(paytable).orElseThrow(), deal)
                    .netPerUnit();
        }
        hash = Arrays.hashCode(nets);
    }

    /** The net over all main wagers. The stakes are in Antes, in the order of play; no last raise is a fold. */
    double net(int[] stakes) {
        double net = 0;
        for (int wager = 0; wager < nets.length; wager++) {
            net += net(stakes, wager);
        }
        return net;
    }

    double net(int[] stakes, int wager) {
        boolean folded = stakes[stakes.length - 1] == 0;
        return folded || stakes[wager] == 0 ? -stakes[wager] : stakes[wager] * nets[wager];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Payoff payoff && Arrays.equals(nets, payoff.nets);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
