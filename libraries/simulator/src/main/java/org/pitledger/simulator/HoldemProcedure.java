package org.pitledger.simulator;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.strategy.Strategy;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.RoundFact.Action;
import org.pitledger.schemas.events.RoundFact.Place;

/** Premium Hold'Em: a seat bets Play before the board is shown, or checks and then bets or folds. */
record HoldemProcedure(Strategy strategy) implements Procedure {

    @Override
    public void run(RoundInPlay deal) {
        Map<Integer, List<Card>> hands = deal.toSeats(deal.seats());
        List<Card> dealer = deal.toDealer();
        deal.burn(2);
        List<Card> board = deal.toBoard();
        Map<Integer, List<Card>> checked = new TreeMap<>();
        hands.forEach((seat, hand) -> {
            if (!deal.decide(seat, "play", strategy.raise(Cards.of(hand), 0), Action.CHECK)) {
                checked.put(seat, hand);
            }
        });
        deal.show(Place.BOARD, board.size());
        checked.forEach((seat, hand) ->
                deal.decide(seat, "play", strategy.raise(Cards.of(hand), Cards.of(board)), Action.FOLD));
        deal.show(Place.DEALER, dealer.size());
    }
}
