package org.pitledger.rules;

import java.util.List;
import java.util.Optional;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;
import org.pitledger.rules.hands.Ranking;

/** Five cards each. Two suited cards play against the dealer's, and the other three set the odds of a win. */
final class FiveCardPursuit extends Game implements HandSetting {
    private static final String ID = "five-card-pursuit";
    private static final PaytableFile PAYS = PaytableFile.of(ID);

    FiveCardPursuit() {
        super(
                ID,
                "5 Card Pursuit",
                new Layout(5, 5, 0),
                new Qualifier(Category.FLUSH, Rank.JACK, "a jack-high flush"),
                Wager.opening("ante", "Ante", FiveCardPursuit::ante),
                Wager.raise("play", "Play", PAYS, "the seat's other three cards", FiveCardPursuit::play),
                Wager.side(
                        "flush-bonus",
                        "Flush Bonus",
                        PAYS,
                        "the suits of the seat's five cards",
                        deal -> Ranking.SUITS.hand(deal.seat()),
                        Reading.SEAT),
                Wager.side(
                        "five-card-bonus",
                        "5 Card Bonus",
                        PAYS,
                        "the seat's five cards",
                        deal -> Ranking.POKER.hand(deal.seat()),
                        Reading.SEAT));
    }

    private static Outcome ante(Showdown showdown) {
        return showdown.dealerQualifies() ? showdown.evenMoney() : Outcome.EVEN_MONEY_AS_UNQUALIFIED;
    }

    private static Outcome play(Showdown showdown, Paytable paytable) {
        if (!showdown.dealerQualifies()) {
            return Outcome.PUSH_AS_UNQUALIFIED;
        }
        Hand otherThree = otherThree(showdown.deal().seat(), showdown.deal().set());
        return showdown.whereSeatWins(paytable.on(otherThree, Outcome.EVEN_MONEY));
    }

    private static Hand otherThree(long five, long flush) {
        return Ranking.THREE_CARDS_WITH_MINI_ROYAL.hand(five & ~flush);
    }

    @Override
    public Hand seatHand(Deal deal) {
        return Ranking.TWO_CARD_FLUSH.hand(deal.set());
    }

    @Override
    public Hand dealerHand(Deal deal) {
        return Ranking.TWO_CARD_FLUSH.hand(bestTwo(deal.dealer()));
    }

    /** The highest flush; between equal flushes, the one that leaves the better three. */
    @Override
    public long bestTwo(long cards) {
        return Cards.best(
                cards,
                2,
                two -> Cards.areSuited(two)
                        ? (long) Ranking.TWO_CARD_FLUSH.strength(two) << Integer.SIZE
                                | otherThree(cards, two).strength()
                        : 0);
    }

    @Override
    public Optional<String> objectionTo(long two) {
        return Cards.areSuited(two) ? Optional.empty() : Optional.of("they are not of one suit");
    }

    @Override
    public boolean outlastsAFold() {
        return false;
    }

    @Override
    List<Reading> seatHandReads() {
        return List.of(Reading.SET, Reading.SEAT);
    }

    @Override
    boolean alwaysComparesHands() {
        return false;
    }
}
