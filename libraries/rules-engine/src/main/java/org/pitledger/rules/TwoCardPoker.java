package org.pitledger.rules;

import java.util.List;
import java.util.Optional;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;
import org.pitledger.rules.hands.Ranking;

/** Four cards each, of which each side plays two. */
final class TwoCardPoker extends Game implements HandSetting {
    private static final String ID = "two-card-poker";
    private static final PaytableFile PAYS = PaytableFile.of(ID);
    private static final long RED_ACES = Cards.parse("Ad Ah");
    private static final long BLACK_ACES = Cards.parse("Ac As");

    TwoCardPoker() {
        super(
                ID,
                "2 Card Poker",
                new Layout(4, 4, 0),
                new Qualifier(Category.FLUSH, Rank.JACK, "a jack-high flush"),
                Wager.opening("ante", "Ante", TwoCardPoker::ante),
                Wager.raise("call", "Call", TwoCardPoker::call),
                Wager.side(
                        "two-card-bonus",
                        "2 Card Bonus",
                        PAYS,
                        "the seat's two cards",
                        TwoCardPoker::seatsTwo,
                        Reading.SET),
                Wager.side(
                        "four-card-bonus",
                        "4 Card Bonus",
                        PAYS,
                        "the seat's two cards with the dealer's two",
                        TwoCardPoker::bothTwos,
                        Reading.SET,
                        Reading.DEALER));
    }

    private static Outcome ante(Showdown showdown) {
        return showdown.dealerQualifies() ? showdown.evenMoney() : Outcome.EVEN_MONEY_AS_UNQUALIFIED;
    }

    private static Outcome call(Showdown showdown) {
        return showdown.dealerQualifies() ? showdown.evenMoney() : Outcome.PUSH_AS_UNQUALIFIED;
    }

    private static Hand seatsTwo(Deal deal) {
        return Ranking.TWO_CARDS.hand(deal.set());
    }

    private static Hand bothTwos(Deal deal) {
        return Ranking.FOUR_CARDS.hand(deal.set() | best(deal.dealer()));
    }

    /** Aces all tie, but the 2 Card Bonus pays most for the red pair and next for the black. */
    private static long best(long cards) {
        if ((cards & RED_ACES) == RED_ACES) {
            return RED_ACES;
        }
        return (cards & BLACK_ACES) == BLACK_ACES ? BLACK_ACES : Cards.best(cards, 2, Ranking.TWO_CARDS::strength);
    }

    @Override
    public Hand seatHand(Deal deal) {
        return seatsTwo(deal);
    }

    @Override
    public Hand dealerHand(Deal deal) {
        return Ranking.TWO_CARDS.hand(best(deal.dealer()));
    }

    @Override
    public long bestTwo(long cards) {
        return best(cards);
    }

    @Override
    public Optional<String> objectionTo(long two) {
        return Optional.empty();
    }

    @Override
    public boolean outlastsAFold() {
        return true;
    }

    @Override
    List<Reading> seatHandReads() {
        return List.of(Reading.SET);
    }

    @Override
    boolean alwaysComparesHands() {
        return false;
    }
}
