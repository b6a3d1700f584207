package org.pitledger.rules;

import java.util.List;
import java.util.Optional;

/** The catalogue of games. */
public final class Games {
    /** A round names the version that it was played under, and a released version never changes. */
    public static final int RULES_VERSION = 1;

    private static final List<Game> ALL =
            List.of(new PremiumHoldem(), new OpenStud(), new TwoCardPoker(), new FiveCardPursuit());

    private Games() {}

    public static List<Game> all() {
        return ALL;
    }

    public static Optional<Game> find(String id) {
        for (Game game : ALL) {
            if (game.id().equals(id)) {
                return Optional.of(game);
            }
        }
        return Optional.empty();
    }
}
