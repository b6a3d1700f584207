package org.pitledger.rules.strategy;

import org.pitledger.rules.Game;

/** How a sensible player of one game decides, from the cards that the seat may see, each place as a set of cards. */
public interface Strategy {
    /** Best play, or rules of thumb close to it; the exact odds say how close. */
    static Strategy of(Game game) {
        return switch (game.id()) {
            case "premium-holdem" -> new HoldemStrategy();
            case "open-stud" -> new StudStrategy();
            case "two-card-poker" -> new TwoCardStrategy(game);
            case "five-card-pursuit" -> new PursuitStrategy(game);
            default -> throw new IllegalArgumentException("there is no strategy yet for " + game.name());
        };
    }

    /**
     * How many Antes to bet now; 0 to check, or to fold at the last decision.
     *
     * @param own the seat's cards, if it has any yet
     * @param faceUp what shows of the board, or in Open Stud of the dealer's hand
     */
    int raise(long own, long faceUp);

    /** The cards to play: all of them, unless the game has a seat choose two. */
    default long set(long own) {
        return own;
    }
}
