package org.pitledger.rules;

import java.util.List;
import java.util.Optional;

/** The catalogue of games. */
public final class Games {
    /** A round names the version that it was played under, and a released version never changes. */
    public static final int RULES_VERSION = 1;

    private static final List<Game> ALL = List.of(
            new Game(
                    "premium-holdem",
                    "Premium Hold'Em",
                    new Game.Layout(3, 3, 4, false),
                    Wager.opening("ante", "Ante"),
                    Wager.opening("xtra-bonus", "X-tra Bonus"),
                    Wager.raise("play", "Play"),
                    Wager.side("player-bonus", "Player Bonus"),
                    Wager.side("hole-card-bonus", "Hole Card Bonus")),
            new Game(
                    "open-stud",
                    "Open Stud Poker",
                    new Game.Layout(6, 6, 0, false),
                    Wager.opening("ante", "Ante"),
                    Wager.raise("first-2", "First 2"),
                    Wager.raise("next-2", "Next 2"),
                    Wager.raise("last-2", "Last 2", "A", "B"),
                    Wager.side("two-way-bonus", "Two Way Bonus", "A", "B", "C")),
            new Game(
                    "two-card-poker",
                    "2 Card Poker",
                    new Game.Layout(4, 4, 0, true),
                    Wager.opening("ante", "Ante"),
                    Wager.raise("call", "Call"),
                    Wager.side("two-card-bonus", "2 Card Bonus", "1", "2", "3"),
                    Wager.side("four-card-bonus", "4 Card Bonus", "1", "2")),
            new Game(
                    "five-card-pursuit",
                    "5 Card Pursuit",
                    new Game.Layout(5, 5, 0, true),
                    Wager.opening("ante", "Ante"),
                    Wager.raise("play", "Play"),
                    Wager.side("flush-bonus", "Flush Bonus", "1", "2"),
                    Wager.side("five-card-bonus", "5 Card Bonus", "1", "2")));

    private Games() {}

    public static List<Game> all() {
        return ALL;
    }

    public static Optional<Game> find(String id) {
        return ALL.stream().filter(game -> game.id().equals(id)).findFirst();
    }
}
