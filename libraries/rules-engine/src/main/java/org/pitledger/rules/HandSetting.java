package org.pitledger.rules;

import java.util.Optional;

/** The further rules of a game in which a seat chooses two of its cards to play. */
interface HandSetting {
    /** The two that are taken for the dealer, and for a seat whose choice was not recorded. */
    long bestTwo(long cards);

    /** What is wrong with setting these two, if anything. */
    Optional<String> objectionTo(long two);

    /** Whether a folded seat still sets a hand, or throws its cards in; if not, what it sets is ignored. */
    boolean outlastsAFold();
}
