package org.pitledger.rules;

import java.util.List;
import java.util.OptionalInt;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;
import org.pitledger.rules.hands.Ranking;

/** Three cards each and four on the board; each side plays its best five of seven. */
final class PremiumHoldem extends Game {
    private static final String ID = "premium-holdem";
    private static final PaytableFile PAYS = PaytableFile.of(ID);

    PremiumHoldem() {
        super(
                ID,
                "Premium Hold'Em",
                new Layout(3, 3, 4),
                new Qualifier(Category.PAIR, Rank.THREE, "a pair of threes"),
                Wager.opening("ante", "Ante", PremiumHoldem::ante),
                Wager.opening("xtra-bonus", "X-tra Bonus", PAYS, "the seat's winning hand", PremiumHoldem::xtraBonus),
                Wager.raise("play", "Play", Showdown::evenMoney),
                Wager.side(
                        "player-bonus",
                        "Player Bonus",
                        PAYS,
                        "the seat's best five cards",
                        PremiumHoldem::bestFive,
                        Reading.SEAT,
                        Reading.BOARD),
                Wager.side(
                        "hole-card-bonus",
                        "Hole Card Bonus",
                        PAYS,
                        "the seat's own three cards",
                        PremiumHoldem::holeCards,
                        Reading.SEAT));
    }

    private static Outcome ante(Showdown showdown) {
        return showdown.whereSeatWins(showdown.dealerQualifies() ? Outcome.EVEN_MONEY : Outcome.PUSH_AS_UNQUALIFIED);
    }

    private static Outcome xtraBonus(Showdown showdown, Paytable paytable) {
        return showdown.whereSeatWins(paytable.on(showdown.seat(), Outcome.PUSH));
    }

    private static Hand bestFive(Deal deal) {
        return Ranking.POKER.hand(deal.seat() | deal.board());
    }

    private static Hand holeCards(Deal deal) {
        return Ranking.THREE_CARDS.hand(deal.seat());
    }

    @Override
    public Hand seatHand(Deal deal) {
        return bestFive(deal);
    }

    @Override
    public Hand dealerHand(Deal deal) {
        return Ranking.POKER.hand(deal.dealer() | deal.board());
    }

    @Override
    List<Integer> multiples(Wager wager, VisibleCards placed, boolean boardEverShown) {
        if (wager.isOpening()) {
            return List.of(1);
        }
        if (!boardEverShown) {
            return List.of(1, 2, 3);
        }
        return placed.boardShown() == 0 ? List.of(3) : List.of(1, 2);
    }

    @Override
    OptionalInt maxOpeningWagers() {
        return OptionalInt.of(4);
    }
}
