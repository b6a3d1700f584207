package org.pitledger.simulator;

import java.util.List;
import org.pitledger.schemas.events.Card;

/** How the players of one game decide. A strategy sees only what its seat can see. */
interface Strategy {

    /** The Antes to bet at this point, or 0 to check or fold. */
    int raise(List<Card> hand, List<Card> faceUp);

    /** The cards to play: all of them, unless the game has a seat choose. */
    default List<Card> set(List<Card> hand) {
        return hand;
    }
}
