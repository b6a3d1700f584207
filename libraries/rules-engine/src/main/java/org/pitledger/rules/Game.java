package org.pitledger.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;

/** A game's rules. The defaults here hold unless a game overrides them. */
public abstract class Game {
    private final String id;
    private final String name;
    private final Layout layout;
    private final Qualifier qualifier;
    private final List<Wager> wagers;
    private final List<Wager> mainWagers;
    private final Map<String, Wager> wagersById;

    /** The wagers come in the order of play, from the Ante to the raise that ends a seat's decisions; then side wagers. */
    Game(String id, String name, Layout layout, Qualifier qualifier, Wager... wagers) {
        this.id = id;
        this.name = name;
        this.layout = layout;
        this.qualifier = qualifier;
        this.wagers = List.of(wagers);
        this.mainWagers = Stream.of(wagers).filter(Wager::isMain).toList();
        this.wagersById = Stream.of(wagers).collect(Collectors.toMap(Wager::id, wager -> wager));
    }

    public final String id() {
        return id;
    }

    public final String name() {
        return name;
    }

    /** Main wagers in the order of play, then side wagers. */
    public final List<Wager> wagers() {
        return wagers;
    }

    /** The Ante first, and last the raise that a seat must make or else fold. */
    public final List<Wager> mainWagers() {
        return mainWagers;
    }

    public final List<Wager> sideWagers() {
        return wagers.subList(mainWagers.size(), wagers.size());
    }

    /** The names of the paytables that the main wagers can be played under; empty where there is no choice. */
    public final List<String> mainPaytables() {
        return mainWagers.stream()
                .flatMap(wager -> wager.paytableNames().stream())
                .toList();
    }

    public final Optional<Wager> wager(String wagerId) {
        return Optional.ofNullable(wagersById.get(wagerId));
    }

    public final int seatCards() {
        return layout.seat();
    }

    public final int dealerCards() {
        return layout.dealer();
    }

    public final int boardCards() {
        return layout.board();
    }

    public final boolean hasBoard() {
        return layout.board() > 0;
    }

    /** Whether a seat chooses two of its cards to play. */
    public final boolean setsHands() {
        return this instanceof HandSetting;
    }

    /** Whether a seat that holds these two cards may play them as its hand. */
    public final boolean maySet(long two) {
        return this instanceof HandSetting setting && setting.objectionTo(two).isEmpty();
    }

    /** The multiples of the Ante that a raise may be, with so many board cards face up. */
    public final List<Integer> multiples(Wager raise, int boardShown) {
        return multiples(raise, new VisibleCards(boardShown, 0, false), true);
    }

    /** The deal in which the seat, if it chooses two cards, plays those that are taken where none are recorded. */
    public final Deal deal(long seat, long dealer, long board) {
        return new Deal(seat, this instanceof HandSetting setting ? setting.bestTwo(seat) : 0, dealer, board);
    }

    /** What the cards do to a wager of a seat that has not folded. */
    public final Outcome outcome(Wager wager, Paytable paytable, Deal deal) {
        return wager.outcome(new Showdown(this, deal), paytable);
    }

    /** The hand that the seat plays against the dealer. */
    public abstract Hand seatHand(Deal deal);

    public abstract Hand dealerHand(Deal deal);

    public final boolean qualifies(Hand dealer) {
        return dealer.isAtLeast(qualifier.category(), qualifier.lead());
    }

    /** The least that the dealer qualifies with, as in "a pair of threes". */
    public final String qualifier() {
        return qualifier.words();
    }

    /** What a main wager reads of the seat's cards. */
    List<Reading> seatHandReads() {
        return List.of(Reading.SEAT);
    }

    /** Whether the hands are compared even when the dealer does not qualify. */
    boolean alwaysComparesHands() {
        return true;
    }

    /** The multiples of the Ante that a main wager may be, by what had been shown when it was first placed. */
    List<Integer> multiples(Wager wager, VisibleCards placed, boolean boardEverShown) {
        return List.of(1);
    }

    /** Why it is too late for the raise, if it is. */
    Optional<String> tooLateFor(Wager raise, VisibleCards now) {
        return now.dealerShown() > 0 ? Optional.of("after the dealer had shown a card") : Optional.empty();
    }

    /** How many opening wagers one player may have, over all seats. */
    OptionalInt maxOpeningWagers() {
        return OptionalInt.empty();
    }

    @Override
    public final String toString() {
        return id;
    }

    /** How many cards go to each place. */
    record Layout(int seat, int dealer, int board) {}

    /** The least hand with which the dealer qualifies. */
    record Qualifier(Category category, Rank lead, String words) {}
}
