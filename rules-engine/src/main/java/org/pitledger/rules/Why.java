package org.pitledger.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.pitledger.rules.hands.Hand;
import org.pitledger.schemas.events.RoundFact.Limits;

/** A ruling in words that can be read aloud to the guest: the hands, the rule, the sum. */
final class Why {
    private final Game game;
    private final Limits limits;
    private final Ruling ruling;
    private final Wager wager;
    private final long stakeCents;
    private final String seat;
    private final String theWager;

    Why(Round round, Ruling ruling) {
        this.game = round.game();
        this.limits = round.opened().limits();
        this.ruling = ruling;
        this.wager = ruling.spot().wager();
        this.stakeCents = ruling.spot().stakeCents();
        this.seat = "Seat " + ruling.seat().number();
        this.theWager = "the " + wager.name() + (stakeCents == 0 ? "" : " of " + Dollars.format(stakeCents));
    }

    String words() {
        Basis basis = ruling.basis();
        if (basis instanceof Basis.ByTheCards byTheCards) {
            return byTheCards(byTheCards);
        }
        if (basis instanceof Basis.Capped capped) {
            return byTheCards(capped.win()) + " " + capped(capped.sumCents());
        }
        if (basis instanceof Basis.CappedBesideUnknown capped) {
            return byTheCards(capped.win()) + " But the round's wins at more than 1 to 1 pass " + theCap()
                    + ", and another wager's result is unknown, so this one's share of the limit cannot be known.";
        }
        if (basis instanceof Basis.Unknown unknown) {
            return unknown.cause().detail() + " So what " + theWager + " is owed cannot be known.";
        }
        return plain((Basis.Plain) basis);
    }

    private String plain(Basis.Plain ground) {
        return switch (ground) {
            case NOT_ENDED -> "The round has not ended, so nothing is owed yet on " + theWager + ".";
            case VOIDED -> "The round was voided, so " + theWager + " neither wins nor loses.";
            case NEVER_PLACED -> seat + " never placed " + theWager + ", so nothing is owed on it.";
            case FOLDED -> seat + " folded, so " + theWager + " loses.";
            case THROWN_IN -> seat + " folded and threw in its cards, so " + theWager + " loses.";
        };
    }

    private String byTheCards(Basis.ByTheCards basis) {
        Outcome outcome = basis.outcome();
        String hands = wager.isMain() ? showdown(new Showdown(game, basis.deal())) : "";
        Hand lookedUp = outcome.lookedUp();
        if (lookedUp != null) {
            String goesBy = "The " + wager.name() + " goes by " + wager.goesBy() + ": " + lookedUp.spoken() + ". ";
            return (hands.isEmpty() ? "" : hands + ". ") + goesBy + line(basis) + result(outcome);
        }
        if (outcome.isAsUnqualified()) {
            return hands + ". The dealer needs " + game.qualifier() + " or better to qualify" + result(outcome);
        }
        return hands + result(outcome);
    }

    private String showdown(Showdown showdown) {
        Hand dealer = showdown.dealer();
        if (!game.alwaysComparesHands() && !showdown.dealerQualifies()) {
            return "The dealer has " + dealer.spoken();
        }
        Hand hand = showdown.seat();
        String verb = switch (showdown.winner()) {
            case SEAT -> " beats";
            case NEITHER -> " ties with";
            case DEALER -> " loses to";
        };
        String kicker = hand.kickerAgainst(dealer)
                .map(cards -> " on the kicker, " + cards)
                .orElse("");
        return seat + "'s " + hand.name() + verb + " the dealer's " + dealer.name() + kicker;
    }

    private static String line(Basis.ByTheCards basis) {
        String name = basis.paytable().name();
        String paytable = name == null ? "The paytable" : "Paytable " + name;
        Paytable.Line line = basis.outcome().line();
        if (line != null) {
            return paytable + " pays " + line.odds() + " on its line \"" + line.label() + "\"";
        }
        List<Paytable.Line> lines = basis.paytable().lines();
        return paytable + " has no line for that (its lowest is \""
                + lines.get(lines.size() - 1).label() + "\")";
    }

    private String result(Outcome outcome) {
        return ", so " + theWager
                + switch (outcome.result()) {
                    case LOSES -> " loses.";
                    case PUSHES -> " pushes.";
                    case WINS -> " wins " + winnings(outcome.odds()) + ".";
                };
    }

    private String winnings(Odds odds) {
        long cents = odds.winnings(stakeCents, limits.chipCents());
        boolean rounded = cents * odds.stake() != stakeCents * odds.win();
        return Dollars.format(cents) + (rounded ? ", " + roundedDown() : "");
    }

    private String capped(long sumCents) {
        long owed = requireNonNull(ruling.owedNetCents());
        String share = owed == stakeCents
                ? "This one's share is never less than its stake, so it wins "
                : "This one's share of the limit, " + roundedDown() + ", is ";
        return "But the round's wins at more than 1 to 1 come to " + Dollars.format(sumCents) + ", above " + theCap()
                + ". " + share + Dollars.format(owed) + ".";
    }

    private String theCap() {
        return "the table's payout limit of " + Dollars.format(requireNonNull(limits.payoutCapCents()));
    }

    private String roundedDown() {
        long chip = limits.chipCents();
        return "rounded down to " + (chip == 1 ? "the cent" : "whole chips of " + Dollars.format(chip));
    }
}
