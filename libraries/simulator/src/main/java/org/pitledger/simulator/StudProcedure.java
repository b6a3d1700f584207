package org.pitledger.simulator;

import java.util.List;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.strategy.Strategy;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.RoundFact.Action;
import org.pitledger.schemas.events.RoundFact.Place;

/** Open Stud Poker: seats bet on the dealer's cards as they are shown, and get their own last. */
record StudProcedure(Strategy strategy) implements Procedure {

    @Override
    public void run(RoundInPlay deal) {
        List<Card> dealer = deal.toDealer();
        street(deal, dealer.subList(0, 2), "first-2", Action.CHECK);
        street(deal, dealer.subList(0, 4), "next-2", Action.CHECK);
        boolean stayed = street(deal, dealer, "last-2", Action.FOLD);
        deal.toSeats(deal.seats().stream()
                .filter(seat -> stayed || deal.hasSideWager(seat))
                .toList());
    }

    /** With no cards of their own to go by, all seats decide alike. */
    private boolean street(RoundInPlay deal, List<Card> shown, String wager, Action otherwise) {
        deal.show(Place.DEALER, shown.size());
        int antes = strategy.raise(0, Cards.of(shown));
        deal.seats().forEach(seat -> deal.decide(seat, wager, antes, otherwise));
        return antes > 0;
    }
}
