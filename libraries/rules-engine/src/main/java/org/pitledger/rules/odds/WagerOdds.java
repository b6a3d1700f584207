package org.pitledger.rules.odds;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;

/** The exact odds of a side wager, or of a main game as a whole, under one paytable. */
public sealed interface WagerOdds permits SideOdds, MainOdds {
    /** Stands for a game's main wagers together, where a wager's id is expected. */
    String MAIN = "main";

    Game game();

    /** The side wager's id, or {@link #MAIN}. */
    String wagerId();

    /** As in "Flush Bonus" or "Main game". */
    String name();

    /** The paytable's name; null where there is no choice. */
    @Nullable
    String paytable();

    /** The player's net for a stake of 1; in a main game, over all main wagers for an Ante of 1. */
    Distribution net();

    /** The house edge that the game's approval prints, to as many decimals as it prints. */
    Optional<BigDecimal> printedPercent();

    /** What an operator should know about the figure: why it is not the printed one, or that the house loses. */
    Optional<String> note();

    default double houseEdgePercent() {
        return 100 * net().houseEdge();
    }

    default boolean favoursThePlayer() {
        return net().houseEdge() < 0;
    }

    /** Whether an edge is printed, and the counted one does not round to it. */
    default boolean differsFromPrinted() {
        BigDecimal counted = BigDecimal.valueOf(houseEdgePercent());
        return printedPercent()
                .filter(printed ->
                        counted.setScale(printed.scale(), RoundingMode.HALF_UP).compareTo(printed) != 0)
                .isPresent();
    }
}
