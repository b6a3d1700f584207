package org.pitledger.simulator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.Wager;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.RoundFact.Action;
import org.pitledger.schemas.events.RoundFact.CardsDealt;
import org.pitledger.schemas.events.RoundFact.CardsShown;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.HandSet;
import org.pitledger.schemas.events.RoundFact.Place;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;

/** A round being dealt: its deck, and the record of each thing that is done. It starts with the opening wagers down. */
final class RoundInPlay {

    private final List<RoundFact> facts = new ArrayList<>();
    private final List<Card> deck = new ArrayList<>(Card.deck());
    private final Game game;
    private final Map<Integer, GuestVisit> seats;
    private final SplittableRandom chance;

    RoundInPlay(RoundOpened opened, Game game, Map<Integer, GuestVisit> seats, SplittableRandom chance) {
        this.game = game;
        this.seats = seats;
        this.chance = chance;
        facts.add(opened);
        seats.forEach(this::placeWagers);
    }

    List<RoundFact> facts() {
        return facts;
    }

    Set<Integer> seats() {
        return seats.keySet();
    }

    boolean hasSideWager(int seat) {
        return visitAt(seat).guest().sideBets() > 0;
    }

    /** Each seat's cards, in the order of the deal. */
    Map<Integer, List<Card>> toSeats(Collection<Integer> numbers) {
        Map<Integer, List<Card>> hands = new TreeMap<>();
        numbers.forEach(seat -> hands.put(seat, deal(Place.SEAT, seat, game.seatCards())));
        return hands;
    }

    List<Card> toDealer() {
        return deal(Place.DEALER, null, game.dealerCards());
    }

    List<Card> toBoard() {
        return deal(Place.BOARD, null, game.boardCards());
    }

    void burn(int count) {
        deal(Place.BURN, null, count);
    }

    void show(Place place, int count) {
        facts.add(new CardsShown(place, count));
    }

    void set(int seat, List<Card> cards) {
        facts.add(new HandSet(seat, cards));
    }

    /** Bets this many Antes on the wager, or at 0 checks or folds. Gives whether the seat bet. */
    boolean decide(int seat, String wager, int antes, Action otherwise) {
        facts.add(
                antes > 0
                        ? new DecisionMade(
                                seat, Action.BET, wager, antes * visitAt(seat).anteCents())
                        : new DecisionMade(seat, otherwise, null, null));
        return antes > 0;
    }

    private void placeWagers(int seat, GuestVisit visit) {
        int sideBets = visit.guest().sideBets();
        for (Wager wager : game.wagers()) {
            if (wager.isMain() && wager.isOpening()) {
                facts.add(new WagerPlaced(
                        seat, wager.id(), visit.anteCents(), visit.guest().id()));
            } else if (!wager.isMain() && sideBets > 0) {
                facts.add(new WagerPlaced(
                        seat, wager.id(), visit.sideCents(), visit.guest().id()));
                sideBets--;
            }
        }
    }

    private GuestVisit visitAt(int seat) {
        return Objects.requireNonNull(seats.get(seat));
    }

    private List<Card> deal(Place to, @Nullable Integer seat, int count) {
        var cards = new ArrayList<Card>(count);
        while (cards.size() < count) {
            cards.add(deck.remove(chance.nextInt(deck.size())));
        }
        facts.add(new CardsDealt(to, seat, cards));
        return cards;
    }
}
