package org.pitledger.service.rounds.check;

import static java.util.Objects.requireNonNullElse;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.Wager;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.Action;
import org.pitledger.schemas.events.RoundFact.CardsDealt;
import org.pitledger.schemas.events.RoundFact.CardsShown;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.HandSet;
import org.pitledger.schemas.events.RoundFact.Limits;
import org.pitledger.schemas.events.RoundFact.Place;
import org.pitledger.schemas.events.RoundFact.RoundClosed;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;

/** One seat's hand as the form describes it, and the events that a table would have sent for it. */
final class TypedHand {

    private final Form form;
    private final Game game;
    private final int seat;
    private final List<Card> seatCards;
    private final List<Card> dealerCards;
    private final List<Card> boardCards;
    private final List<Card> set;
    private final Map<Wager, Long> stakes = new LinkedHashMap<>();
    private final Map<Wager, Long> payments = new LinkedHashMap<>();
    private final Map<String, String> paytables = new HashMap<>();
    private final Limits limits;

    /** Whatever cannot be read becomes an error on the form. */
    TypedHand(Form form, Game game) {
        this.form = form;
        this.game = game;
        this.seat = requireNonNullElse(form.seat("seat"), 1);
        TypedCards cards = new TypedCards(form);
        this.seatCards = cards.dealt("cards", game.seatCards());
        this.dealerCards = cards.dealt("dealer-cards", game.dealerCards());
        this.boardCards = game.hasBoard() ? cards.dealt("board", game.boardCards()) : List.of();
        this.set = game.setsHands() ? cards.read("set", 2) : List.of();
        if (set.size() == 1 || set.contains(Card.UNSEEN)) {
            form.reject("set", "Give both cards, or leave this empty.");
        }
        game.wagers().forEach(this::read);
        this.limits = new Limits(null, null, requireNonNullElse(aboveZero("chip"), 1L), aboveZero("cap"));
    }

    boolean hasStake() {
        return !stakes.isEmpty();
    }

    /** A saved hand is closed, and a closed round counts a wager that was never settled as paid nothing. */
    void requireWhole() {
        if (!hasStake()) {
            form.require("stake-" + game.wagers().get(0).id());
        }
        stakes.keySet().stream()
                .filter(wager -> !payments.containsKey(wager))
                .forEach(wager -> form.reject("paid-" + wager.id(), "Say what the dealer did; 0 is a push."));
    }

    /** The round stays open while a wager's payment is not given. */
    List<Event> events(String round, String table, String dealer, @Nullable String player, OffsetDateTime at) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new RoundOpened(table, dealer, game.id(), Games.RULES_VERSION, Source.VIDEO, paytables, limits));
        stakes.forEach((wager, cents) -> {
            if (wager.isOpening()) {
                facts.add(new WagerPlaced(seat, wager.id(), cents, player));
            }
        });
        facts.addAll(play());
        facts.add(new CardsShown(Place.DEALER, game.dealerCards()));
        payments.forEach((wager, cents) -> facts.add(new WagerSettled(seat, wager.id(), cents)));
        if (payments.keySet().containsAll(stakes.keySet())) {
            facts.add(new RoundClosed());
        }
        return IntStream.range(0, facts.size())
                .mapToObj(seq -> new Event(round, seq, at, facts.get(seq)))
                .toList();
    }

    /** The form does not ask when each raise was made, so they come where none of them is late. */
    private List<Fact> play() {
        List<Fact> facts = new ArrayList<>(List.of(new CardsDealt(Place.DEALER, null, dealerCards)));
        if (game.hasBoard()) {
            facts.add(new CardsDealt(Place.BOARD, null, boardCards));
        }
        List<Fact> hand = new ArrayList<>(List.of(new CardsDealt(Place.SEAT, seat, seatCards)));
        if (!set.isEmpty() || (game.setsHands() && form.text("decision").equals("threw-in"))) {
            hand.add(new HandSet(seat, form.text("decision").equals("threw-in") ? List.of() : set));
        }
        List<Fact> decisions = new ArrayList<>();
        stakes.forEach((wager, cents) -> {
            if (!wager.isOpening()) {
                decisions.add(new DecisionMade(seat, Action.BET, wager.id(), cents));
            }
        });
        if (form.has("decision")) {
            decisions.add(new DecisionMade(seat, Action.FOLD, null, null));
        }
        boolean betsBeforeItsCards = game.id().equals("open-stud");
        facts.addAll(betsBeforeItsCards ? decisions : hand);
        facts.addAll(betsBeforeItsCards ? hand : decisions);
        return facts;
    }

    private void read(Wager wager) {
        Long stake = form.cents("stake-" + wager.id());
        Long paid = form.signedCents("paid-" + wager.id());
        String paytable =
                wager.paytableNames().isEmpty() ? null : form.oneOf("paytable-" + wager.id(), wager.paytableNames());
        if (stake != null && stake > EventLimits.STAKE_CENTS) {
            form.reject("stake-" + wager.id(), "A stake is at most " + Figures.brief(EventLimits.STAKE_CENTS) + ".");
        } else if (stake != null && stake > 0) {
            stakes.put(wager, stake);
        }
        if (paid != null && (paid != 0 || stakes.containsKey(wager))) {
            payments.put(wager, paid);
        }
        if (paytable != null) {
            paytables.put(wager.id(), paytable);
        }
    }

    private @Nullable Long aboveZero(String field) {
        Long cents = form.cents(field);
        return cents == null || cents == 0 ? null : cents;
    }
}
