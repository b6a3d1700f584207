package org.pitledger.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.pitledger.rules.hands.Hand;
import org.pitledger.schemas.events.RoundFact.Limits;

/** A ruling in words that can be read aloud to the guest: the hands, the rule, the sum. */
final class Explanation {
    private final Game game;
    private final Limits limits;
    private final Ruling ruling;
    private final Wager wager;
    private final long stakeCents;
    private final String seat;
    private final String theWager;

    Explanation(Round round, Ruling ruling) {
        this.game = round.game();
        this.limits = round.opened().limits();
        this.ruling = ruling;
        this.wager = ruling.spot().wager();
        this.stakeCents = ruling.spot().stakeCents();
        this.seat = "Seat " + ruling.seat().number();
        this.theWager = "the " + wager.name() + (stakeCents == 0 ? "" : " of " + Dollars.format(stakeCents));
    }

    String words() {
        RulingBasis basis = ruling.basis();
        if (basis instanceof RulingBasis.ByTheCards byTheCards) {
            return byTheCards(byTheCards, "wins");
        }
        if (basis instanceof RulingBasis.Capped capped) {
            return byTheCards(capped.win(), "would win") + " " + capped(capped.sumCents());
        }
        if (basis instanceof RulingBasis.CappedBesideUnknown capped) {
            return byTheCards(capped.win(), "would win") + " But the round's wins at more than even money pass "
                    + theCap() + ", and another wager's result is unknown, so this one's share cannot be known.";
        }
        if (basis instanceof RulingBasis.Unknown unknown) {
            return unknown.cause().detail() + " So the result of " + theWager + " cannot be known.";
        }
        return plain((RulingBasis.Plain) basis);
    }

    private String plain(RulingBasis.Plain reason) {
        return switch (reason) {
            case NOT_ENDED -> "The round has not ended, so nothing is owed yet on " + theWager + ".";
            case VOIDED -> "The round was voided, so " + theWager + " neither wins nor loses.";
            case NEVER_PLACED -> seat + " never placed " + theWager + ", so nothing is owed on it.";
            case FOLDED -> seat + " folded, so " + theWager + " loses, whatever the dealer holds.";
            case THROWN_IN -> seat + " folded and threw in its cards, so " + theWager + " loses.";
        };
    }

    private String byTheCards(RulingBasis.ByTheCards basis, String wins) {
        Outcome outcome = basis.outcome();
        String result = ", so " + theWager + " " + result(outcome, wins) + ".";
        Hand lookedUp = outcome.lookedUp();
        if (lookedUp == null) {
            return showdown(basis) + result + despiteQualifying(basis) + boundBySetHand(basis);
        }
        boolean compares = wager.isMain() || wager.reads().containsAll(List.of(Reading.SEAT, Reading.DEALER));
        return (compares ? showdown(basis) + ". " : "") + "The " + wager.name() + " goes by " + wager.goesBy() + ": "
                + lookedUp.spoken() + ". " + line(basis) + result + boundBySetHand(basis);
    }

    private String showdown(RulingBasis.ByTheCards basis) {
        Showdown showdown = new Showdown(game, basis.deal());
        if (!basis.outcome().isAsUnqualified()) {
            return comparison(showdown);
        }
        String unqualified = " does not qualify, which takes " + game.qualifier() + " or better";
        return game.alwaysComparesHands()
                ? comparison(showdown) + ". The dealer" + unqualified
                : "The dealer has " + showdown.dealer().spoken() + " and" + unqualified;
    }

    private String comparison(Showdown showdown) {
        String verb = switch (showdown.winner()) {
            case SEAT -> " beats";
            case NEITHER -> " ties with";
            case DEALER -> " loses to";
        };
        String parting = showdown.seat()
                .partedFrom(showdown.dealer())
                .map(words -> " " + words)
                .orElse("");
        return seat + "'s " + showdown.seat().name() + verb + " the dealer's "
                + showdown.dealer().name() + parting;
    }

    /** Guests expect to get their stakes back from a dealer who does not qualify. */
    private String despiteQualifying(RulingBasis.ByTheCards basis) {
        return basis.outcome().result() == Outcome.Result.LOSES && !game.qualifies(game.dealerHand(basis.deal()))
                ? " It loses even though the dealer does not qualify."
                : "";
    }

    /** A guest who lost may remember better cards than those that the seat set. */
    private String boundBySetHand(RulingBasis.ByTheCards basis) {
        boolean readsSetHand = wager.isMain() ? game.setsHands() : wager.reads().contains(Reading.SET);
        if (!readsSetHand
                || basis.outcome().result() != Outcome.Result.LOSES
                || !ruling.seat().cards().isWhole()) {
            return "";
        }
        Hand best = game.seatHand(game.deal(basis.deal().seat(), 0, 0));
        return best.beats(game.seatHand(basis.deal()))
                ? " The seat could have set " + best.spoken()
                        + ", but the two cards that it set are the ones that play."
                : "";
    }

    private static String line(RulingBasis.ByTheCards basis) {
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

    private String result(Outcome outcome, String wins) {
        return switch (outcome.result()) {
            case LOSES -> "loses";
            case PUSHES -> "pushes";
            case WINS -> wins + " " + winnings(outcome.odds()) + (outcome.line() == null ? " at even money" : "");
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
                ? "They share the limit, but none gets less than its stake"
                : "They share the limit in proportion, " + roundedDown();
        return "But the round's wins at more than even money come to " + Dollars.format(sumCents) + ", above "
                + theCap() + ". " + share + ", so this one wins " + Dollars.format(owed) + ".";
    }

    private String theCap() {
        return "the table's payout limit of " + Dollars.format(requireNonNull(limits.payoutCapCents()));
    }

    private String roundedDown() {
        long chip = limits.chipCents();
        return "rounded down to " + (chip == 1 ? "the cent" : "whole chips of " + Dollars.format(chip));
    }
}
