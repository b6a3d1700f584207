package org.pitledger.rules.odds;

/** How a seat decides, while a main game is counted. */
public enum PlayingStyle {
    /** Every choice is the one with the best average net, knowing only the cards that the seat may see. */
    BEST("best play"),
    /** As {@link org.pitledger.rules.strategy.Strategy} decides. */
    SIMULATED("the simulator's play"),
    /** In Open Stud; otherwise best play. */
    NEVER_FOLDS_TO_THREE_OF_A_KIND("never folding against three of a kind or better"),
    /** In 5 Card Pursuit; otherwise best play. */
    SETS_THE_HIGHEST_FLUSH("always setting the highest flush");

    private final String words;

    PlayingStyle(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
