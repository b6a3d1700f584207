package org.pitledger.simulator;

import java.util.List;
import java.util.Map;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.strategy.Strategy;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.RoundFact.Action;
import org.pitledger.schemas.events.RoundFact.Place;

/**
 * 2 Card Poker and 5 Card Pursuit: a seat sets two cards, and bets or folds.
 *
 * @param foldersSet whether a folding seat sets its cards too, because the side wagers read them
 */
record SetHandProcedure(Strategy strategy, String raise, boolean foldersSet) implements Procedure {

    @Override
    public void run(RoundInPlay deal) {
        Map<Integer, List<Card>> hands = deal.toSeats(deal.seats());
        List<Card> dealer = deal.toDealer();
        hands.forEach((seat, hand) -> {
            int antes = strategy.raise(Cards.of(hand), 0);
            if (antes > 0 || foldersSet) {
                deal.set(seat, Cards.list(strategy.set(Cards.of(hand))));
            }
            deal.decide(seat, raise, antes, Action.FOLD);
        });
        deal.show(Place.DEALER, dealer.size());
    }
}
