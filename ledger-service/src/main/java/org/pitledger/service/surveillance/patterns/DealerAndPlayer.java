package org.pitledger.service.surveillance.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitledger.rules.Replay;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;

/** A dealer and a player; with {@link #ANYONE} as the player, the dealer's rounds as a whole. */
record DealerAndPlayer(String dealer, String player) {
    static final String ANYONE = "";

    boolean isWholeRound() {
        return player.equals(ANYONE);
    }

    /** What a round adds to each pair: nothing unless it has ended and came from a table. */
    static Map<DealerAndPlayer, PairTotals> talliesOf(Replay round) {
        RoundOpened opened = round.opened();
        if (opened.source() != Source.TABLE || !round.hasEnded()) {
            return Map.of();
        }
        Map<String, List<ReplayedWager>> byPlayer = new HashMap<>();
        List<ReplayedWager> wagers = round.wagers();
        byPlayer.put(ANYONE, wagers);
        for (ReplayedWager wager : wagers) {
            if (wager.player() != null) {
                byPlayer.computeIfAbsent(wager.player(), player -> new ArrayList<>())
                        .add(wager);
            }
        }
        Map<DealerAndPlayer, PairTotals> tallies = new HashMap<>();
        byPlayer.forEach(
                (player, own) -> tallies.put(new DealerAndPlayer(opened.dealer(), player), PairTotals.ofRound(own)));
        return tallies;
    }
}
