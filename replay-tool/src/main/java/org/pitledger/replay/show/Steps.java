package org.pitledger.replay.show;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.replay.terminal.Counts;
import org.pitledger.replay.verdicts.VerdictText;
import org.pitledger.rules.Dollars;
import org.pitledger.rules.Game;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.CardsDealt;
import org.pitledger.schemas.events.RoundFact.CardsShown;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.HandSet;
import org.pitledger.schemas.events.RoundFact.Place;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.json.Wording;

/** Each thing that can happen in a round, as a sentence. */
final class Steps {
    private final Game game;

    Steps(Game game) {
        this.game = game;
    }

    static String cards(List<Card> cards) {
        return cards.isEmpty() ? "no cards" : cards.stream().map(Card::toString).collect(Collectors.joining(" "));
    }

    String tell(Fact fact) {
        if (fact instanceof WagerPlaced placed) {
            String player = placed.player() == null ? "" : " (" + placed.player() + ")";
            return "Seat " + placed.seat() + player + bets(placed.stakeCents(), placed.wager());
        }
        if (fact instanceof CardsDealt dealt) {
            return dealt(dealt);
        }
        if (fact instanceof CardsShown shown) {
            return (shown.of() == Place.BOARD ? "The board" : "The dealer") + " shows "
                    + Counts.of(shown.count(), "card") + ".";
        }
        if (fact instanceof DecisionMade decision) {
            return decided(decision);
        }
        if (fact instanceof HandSet set) {
            return "Seat " + set.seat()
                    + (set.cards().isEmpty() ? " throws in its cards." : " plays " + cards(set.cards()) + ".");
        }
        if (fact instanceof WagerSettled settled) {
            return settled(settled);
        }
        if (fact instanceof RoundVoided voided) {
            return "The round is voided: " + Wording.printable(voided.reason());
        }
        return fact instanceof RoundOpened ? "The round opens." : "The round closes.";
    }

    private static String dealt(CardsDealt dealt) {
        String cards = cards(dealt.cards());
        return switch (dealt.to()) {
            case SEAT -> "Seat " + dealt.seat() + " is dealt " + cards + ".";
            case DEALER -> "The dealer is dealt " + cards + ".";
            case BOARD -> "The board is dealt " + cards + ".";
            case BURN -> "The dealer burns " + cards + ".";
        };
    }

    private String decided(DecisionMade decision) {
        return "Seat " + decision.seat()
                + switch (decision.action()) {
                    case CHECK -> " checks.";
                    case FOLD -> " folds.";
                    case BET -> bets(requireNonNull(decision.stakeCents()), requireNonNull(decision.wager()));
                };
    }

    private String settled(WagerSettled settled) {
        String wager = "seat " + settled.seat() + "'s " + name(settled.wager()) + ".";
        if (settled.netCents() == 0) {
            return "The dealer pushes " + wager;
        }
        String amount = Dollars.format(Math.abs(settled.netCents()));
        return (settled.netCents() > 0 ? "The dealer pays " : "The dealer takes ") + amount + " on " + wager;
    }

    private String bets(long stakeCents, String wager) {
        return " bets " + Dollars.format(stakeCents) + " on the " + name(wager) + ".";
    }

    private String name(String wager) {
        return VerdictText.name(wager, game);
    }
}
