package org.pitledger.service.rounds.felt;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.rules.Game;
import org.pitledger.rules.Wager;

/** One betting circle in front of a seat, placed from the middle of the seat's name plate. */
public record FeltSpot(
        Wager wager, int x, int y, List<ChipAmount> stakes, List<ChipAmount> settlements, boolean mispaid) {

    private static final int MAX_IN_FRONT = 3;

    /** Main wagers lie nearest the player, and the rest in a row behind them. */
    static FeltSpot of(Game game, Wager wager, boolean mispaid) {
        int inFront = Math.min(MAX_IN_FRONT, game.mainWagers().size());
        int index = game.wagers().indexOf(wager);
        boolean front = index < inFront;
        int inRow = front ? inFront : game.wagers().size() - inFront;
        int pitch = inRow > 2 ? 54 : 70;
        int x = (2 * (front ? index : index - inFront) - inRow + 1) * pitch / 2;
        return new FeltSpot(wager, x, front ? -156 : -230, new ArrayList<>(), new ArrayList<>(), mispaid);
    }

    public String label() {
        return wager.name().replace(" Bonus", "");
    }
}
