package org.pitledger.rules;

import java.util.Optional;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;
import org.pitledger.rules.hands.Ranking;

/** The dealer shows six cards two at a time, and only then does a seat get its six; each plays its best five. */
final class OpenStud extends Game {
    private static final String ID = "open-stud";
    private static final PaytableFile PAYS = PaytableFile.of(ID);

    OpenStud() {
        super(
                ID,
                "Open Stud Poker",
                new Layout(6, 6, 0),
                new Qualifier(Category.PAIR, Rank.TWO, "a pair"),
                Wager.opening("ante", "Ante", OpenStud::ante),
                Wager.raise("first-2", "First 2", Showdown::evenMoney),
                Wager.raise("next-2", "Next 2", Showdown::evenMoney),
                Wager.raise("last-2", "Last 2", PAYS, "the dealer's beaten hand", OpenStud::lastTwo),
                Wager.side(
                        "two-way-bonus",
                        "Two Way Bonus",
                        PAYS,
                        "the higher of the two hands",
                        OpenStud::higherHand,
                        Reading.SEAT,
                        Reading.DEALER));
    }

    private static Outcome ante(Showdown showdown) {
        return showdown.dealerQualifies() ? showdown.evenMoney() : Outcome.PUSH_AS_UNQUALIFIED;
    }

    private static Outcome lastTwo(Showdown showdown, Paytable paytable) {
        return showdown.whereSeatWins(
                showdown.dealerQualifies()
                        ? paytable.on(showdown.dealer(), Outcome.PUSH)
                        : Outcome.PUSH_AS_UNQUALIFIED);
    }

    private static Hand higherHand(Deal deal) {
        Hand seat = Ranking.POKER.hand(deal.seat());
        Hand dealer = Ranking.POKER.hand(deal.dealer());
        return dealer.beats(seat) ? dealer : seat;
    }

    @Override
    public Hand seatHand(Deal deal) {
        return Ranking.POKER.hand(deal.seat());
    }

    @Override
    public Hand dealerHand(Deal deal) {
        return Ranking.POKER.hand(deal.dealer());
    }

    @Override
    Optional<String> tooLateFor(Wager raise, VisibleCards now) {
        if (now.seatHasCards()) {
            return Optional.of("after the seat had cards");
        }
        boolean late = switch (raise.id()) {
            case "first-2" -> now.dealerShown() > 2;
            case "next-2" -> now.dealerShown() > 4;
            default -> false;
        };
        return late
                ? Optional.of("after " + now.dealerShown() + " of the dealer's cards were shown")
                : Optional.empty();
    }
}
