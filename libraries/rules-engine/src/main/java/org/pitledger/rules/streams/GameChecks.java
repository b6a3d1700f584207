package org.pitledger.rules.streams;

import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.Wager;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.RoundFact.CardsDealt;
import org.pitledger.schemas.events.RoundFact.CardsShown;
import org.pitledger.schemas.events.RoundFact.DecisionMade;
import org.pitledger.schemas.events.RoundFact.HandSet;
import org.pitledger.schemas.events.RoundFact.Place;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.json.Wording;

/** Refuses what a game does not have. Breaking a game's rules is another matter: that is recorded, and is a finding. */
final class GameChecks {
    private GameChecks() {}

    static Event withDefaults(Event event) {
        if (event.fact() instanceof ShiftOpened opened && opened.allHands() == null) {
            boolean allHands = Games.find(opened.game()).isPresent();
            var filled = new ShiftOpened(
                    opened.table(), opened.game(), opened.shift(), opened.day(), opened.openerCents(), allHands);
            return new Event(event.stream(), event.seq(), event.at(), filled, event.ext());
        }
        return event;
    }

    /** Checks a fact against the game of its round, where that is known. */
    static void check(Fact fact, @Nullable Game game) {
        if (fact instanceof RoundOpened opened) {
            checkOpening(opened);
        } else if (fact instanceof ShiftOpened opened) {
            checkOpening(opened);
        } else if (game != null) {
            checkWager(fact, game);
            checkCards(fact, game);
        }
    }

    private static void checkOpening(RoundOpened opened) {
        Game game = Games.find(opened.game())
                .orElseThrow(() -> Refusal.invalid("game " + Wording.quote(opened.game()) + " is unknown; "
                        + Wording.suggest(
                                opened.game(),
                                Games.all().stream().map(Game::id).toList())));
        if (opened.rules() > Games.RULES_VERSION) {
            throw Refusal.invalid("rules " + opened.rules() + " is unknown to this release, whose newest is "
                    + Games.RULES_VERSION + "; check the number, or upgrade");
        }
        for (String id : opened.paytables().keySet()) {
            if (!game.wager(id)
                    .map(Wager::paytableNames)
                    .orElse(List.of())
                    .contains(opened.paytables().get(id))) {
                // In order, so that the same fault is always reported first.
                new TreeMap<>(opened.paytables()).forEach((wager, name) -> checkPaytable(game, wager, name));
            }
        }
    }

    private static void checkPaytable(Game game, String id, String name) {
        List<String> names = wager(game, id).paytableNames();
        if (names.isEmpty()) {
            throw Refusal.invalid(id + " has no choice of paytable; leave it out of paytables");
        }
        if (!names.contains(name)) {
            throw Refusal.invalid(id + " has no paytable " + Wording.quote(name) + "; " + Wording.suggest(name, names));
        }
    }

    private static void checkOpening(ShiftOpened opened) {
        if (Boolean.TRUE.equals(opened.allHands()) && Games.find(opened.game()).isEmpty()) {
            throw Refusal.invalid("allHands is true, but rounds of " + Wording.quote(opened.game())
                    + " cannot be recorded; leave allHands out, or check the game's id");
        }
    }

    private static void checkWager(Fact fact, Game game) {
        if (fact instanceof WagerSettled settled) {
            wager(game, settled.wager());
        } else if (fact instanceof WagerPlaced placed
                && !wager(game, placed.wager()).isOpening()) {
            throw Refusal.invalid(
                    "wager " + Wording.quote(placed.wager()) + " is a raise; record it as a DecisionMade with bet");
        } else if (fact instanceof DecisionMade decision
                && decision.wager() != null
                && wager(game, decision.wager()).isOpening()) {
            throw Refusal.invalid(
                    "wager " + Wording.quote(decision.wager()) + " is an opening wager; record it as a WagerPlaced");
        }
    }

    private static void checkCards(Fact fact, Game game) {
        boolean ofBoard = (fact instanceof CardsDealt dealt && dealt.to() == Place.BOARD)
                || (fact instanceof CardsShown shown && shown.of() == Place.BOARD);
        if (ofBoard && !game.hasBoard()) {
            throw Refusal.invalid(game.name() + " has no board; check the round's game, or leave the event out");
        }
        if (fact instanceof HandSet && !game.setsHands()) {
            throw Refusal.invalid(game.name() + " has no set hand; check the round's game, or leave the event out");
        }
    }

    private static Wager wager(Game game, String id) {
        return game.wager(id)
                .orElseThrow(() -> Refusal.invalid(game.name() + " has no wager " + Wording.quote(id) + "; "
                        + Wording.suggest(
                                id, game.wagers().stream().map(Wager::id).toList())));
    }
}
